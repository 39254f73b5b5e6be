package org.windtck.cli.internal;

import picocli.CommandLine.Option;

/** The flag of every command whose output may not fit on one screen. */
final class AllFlag {
  @Option(names = "--all", description = "Print everything, and not only what fits on one screen.")
  private boolean all;

  Screen screen() {
    return new Screen(all);
  }
}
