# Succeeds if the first file quotes the second. They are compared word by word, so lines may be wrapped anew.
# The word … skips any text. A number of several digits may be off by 2 %, or by one in its last digit.
{ gsub(/\033\[[0-9;]*m/, "") }
FILENAME == ARGV[1] { for (i = 1; i <= NF; i++) quote[++quoted] = $i; next }
{ for (i = 1; i <= NF; i++) output[++printed] = $i }

function alike(ours, theirs,    signs, number, unit, gap) {
  if (ours "" == theirs "") return 1
  if (ours !~ /^\(?[-+]?[0-9]+\.?[0-9]+[),;:.]*$/) return 0
  signs = ours
  gsub(/[0-9]+/, "[0-9]+", signs)
  gsub(/[().]/, "[&]", signs)
  sub(/^\+/, "[+]", signs)
  if (theirs !~ "^" signs "$") return 0
  sub(/^\(/, "", ours)
  sub(/^\(/, "", theirs)
  unit = match(ours, /\.[0-9]+/) ? 10 ^ (1 - RLENGTH) : 1
  gap = (ours - theirs) ^ 2
  return gap <= (0.02 * ours) ^ 2 || gap <= (1.001 * unit) ^ 2
}

END {
  at = 1
  for (first = 1; first <= quoted; first += words + 1) {
    for (words = 0; first + words <= quoted && quote[first + words] != "…"; words++) continue
    for (best = 0; at <= printed + 1; at++) {
      for (same = 0; same < words && alike(quote[first + same], output[at + same]); same++) continue
      if (same > best) best = same
      if (same == words) break
    }
    if (best < words) {
      printf "not in the output:"
      for (i = 0; i <= best; i++) printf " %s", quote[first + i]
      print ""
      exit 1
    }
    at += words
  }
}
