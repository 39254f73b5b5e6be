package org.windtck.formats.internal.openfoam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windtck.api.InputException;
import org.windtck.formats.internal.openfoam.FoamField.Part;

/**
 * The files that writeCellCentres leaves: one vector field, or one scalar field for each axis.
 *
 * @param files one or three
 */
public record CellCentres(List<Path> files) {
  private static final List<List<String>> NAMES =
      List.of(
          List.of("C"),
          List.of("Cx", "Cy", "Cz"),
          List.of("Ccx", "Ccy", "Ccz"),
          List.of("ccx", "ccy", "ccz"));

  /** Looks in a case's time folders, latest first, and then in 'constant'. */
  public static Optional<CellCentres> find(Path caseFolder) {
    List<Path> folders = new ArrayList<>(CaseFolders.times(caseFolder));
    Collections.reverse(folders);
    folders.add(caseFolder.resolve("constant"));
    for (Path folder : folders) {
      for (List<String> names : NAMES) {
        List<Path> files =
            names.stream().flatMap(name -> CaseFolders.file(folder, name).stream()).toList();
        if (files.size() == names.size()) {
          return Optional.of(new CellCentres(files));
        }
      }
    }
    return Optional.empty();
  }

  /** Reads the centres of cells, of boundary faces or of both, as one vector field. */
  public FoamField read(Part part) {
    if (files.size() == 1) {
      return FoamField.read(files.get(0), 3, part);
    }
    List<FoamField> axes = files.stream().map(file -> FoamField.read(file, 1, part)).toList();
    Map<String, double[]> patches = new LinkedHashMap<>();
    for (String patch : axes.get(0).patches().keySet()) {
      patches.put(
          patch,
          interleave(
              axes.stream().map(a -> a.patches().getOrDefault(patch, new double[0])).toList()));
    }
    double[] cells =
        part == Part.PATCHES
            ? new double[0]
            : interleave(axes.stream().map(FoamField::values).toList());
    return new FoamField(3, false, cells, patches);
  }

  /** An axis along which all centres agree is written as one uniform value. */
  private double[] interleave(List<double[]> axes) {
    int count = axes.stream().mapToInt(axis -> axis.length).max().orElseThrow();
    if (axes.stream().anyMatch(axis -> axis.length != count && axis.length != 1)) {
      throw InputException.of(
          files.get(0), "and the other two axes differ in length; run writeCellCentres again");
    }
    double[] all = new double[3 * count];
    Arrays.setAll(all, i -> axes.get(i % 3)[Math.min(i / 3, axes.get(i % 3).length - 1)]);
    return all;
  }
}
