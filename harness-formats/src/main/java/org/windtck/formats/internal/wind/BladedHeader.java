package org.windtck.formats.internal.wind;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.windtck.api.InputException;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;

/**
 * The header of a Bladed {@code .wnd}, whose layout depends on the turbulence model.
 *
 * @param speed m/s, or 0 if not stated
 * @param centre the grid's centre above ground in metres, or 0 if not stated
 * @param ti each component's turbulence intensity as a fraction, or none
 * @param claim what it states of the model
 * @param start the header's length in bytes
 */
record BladedHeader(
    String model,
    int components,
    RegularGrid grid,
    double dx,
    int halfSteps,
    double speed,
    double centre,
    List<Double> ti,
    WindClaim claim,
    int start) {
  private static final short MARK = -99;
  private static final short WITH_INTENSITIES = 4;

  /** The coherence decay of IEC 61400-1, edition 2. */
  private static final double SECOND_EDITION_DECAY = 8.8;

  static BladedHeader read(BinaryFile file) {
    Path path = file.path();
    ByteBuffer in = file.head();
    short mark = in.remaining() < Short.BYTES ? 0 : in.getShort();
    if (mark != MARK && file.isText()) {
      throw InputException.of(
          path,
          "is a text file of uniform wind, with one speed for the whole rotor; only a binary .wnd holds a turbulence field");
    }
    try {
      if (mark == MARK) {
        return current(path, in);
      }
      if (mark >= -3 && mark <= -1) {
        return early(path, in, components(path, -mark));
      }
    } catch (BufferUnderflowException e) {
      throw InputException.of(path, "is cut short: it ends inside its header");
    }
    if (Short.reverseBytes(mark) == MARK) {
      throw InputException.of(path, "is big-endian; only little-endian .wnd files can be read");
    }
    String hint =
        mark == 7 || mark == 8 ? "; it looks like a TurbSim file, whose name must end in .bts" : "";
    throw InputException.of(
        path, "is not a Bladed .wnd file: it does not start with the format number -99" + hint);
  }

  private static BladedHeader current(Path path, ByteBuffer in) {
    int type = in.getShort();
    String model = model(path, type);
    int components = type <= 2 ? 1 : 3;
    double centre = 0;
    List<Double> ti = List.of();
    if (type == WITH_INTENSITIES) {
      components = components(path, in.getInt());
      skip(in, 8); // Latitude and roughness length.
      centre = Plausible.height(path, "reference height", in.getFloat());
      ti = List.of(in.getFloat() / 100.0, in.getFloat() / 100.0, in.getFloat() / 100.0);
    } else if (type >= 7) {
      skip(in, 4); // The header's length, which InflowWind does not rely on either.
      components = components(path, in.getInt());
    }
    float dz = in.getFloat();
    float dy = in.getFloat();
    float dx = in.getFloat();
    int halfSteps = in.getInt();
    float speed = in.getFloat();
    skip(in, 16); // Length scales of u, and a spare number.
    int seed = in.getInt();
    int rows = in.getInt();
    RegularGrid grid = RegularGrid.claimed(path, in.getInt(), rows, dy, dz);
    skip(in, components == 3 ? 24 : 0); // Length scales of v and w.
    WindClaim claim = claim(path, type, in);
    return new BladedHeader(
        model,
        components,
        grid,
        dx,
        halfSteps,
        speed,
        centre,
        ti,
        seed == 0 ? claim : claim.with(WindClaim.Key.SEED, seed),
        in.position());
  }

  /**
   * Reads the parameters that end the header. Model 4 states nothing: TurbSim writes it for all.
   */
  private static WindClaim claim(Path path, int type, ByteBuffer in) {
    WindClaim claim = Statements.by(path);
    if (type == WITH_INTENSITIES) {
      return claim;
    }
    // Bladed makes whole periods, and InflowWind takes its files as such.
    claim = claim.with(WindClaim.Key.PERIODIC, true);
    if (type == 8) {
      float gamma = in.getFloat();
      float length = in.getFloat();
      skip(in, 56);
      claim = claim.with(WindClaim.Key.MODEL, "mann");
      return length == 0
          ? claim
          : claim
              .with(WindClaim.Key.MANN_GAMMA, Decimals.text(gamma))
              .with(WindClaim.Key.MANN_LENGTH_SCALE, Decimals.text(length));
    }
    claim = claim.with(WindClaim.Key.MODEL, type == 1 || type == 3 ? "von-karman" : "kaimal");
    boolean secondEdition = type == 3 || type == 5;
    if (type == 7) {
      secondEdition = Decimals.meant(in.getFloat()) == SECOND_EDITION_DECAY;
      skip(in, 4); // The coherence's length scale.
    }
    return secondEdition ? claim.with(WindClaim.Key.EDITION, 2) : claim;
  }

  /** The first layout is all 16-bit integers: millimetres, tenths of m/s, and counts times 1000. */
  private static BladedHeader early(Path path, ByteBuffer in, int components) {
    double dz = in.getShort() / 1000.0;
    double dy = in.getShort() / 1000.0;
    double dx = in.getShort() / 1000.0;
    int halfSteps = in.getShort();
    double speed = in.getShort() / 10.0;
    skip(in, 10);
    int rows = in.getShort() / 1000;
    RegularGrid grid = RegularGrid.claimed(path, in.getShort() / 1000, rows, dy, dz);
    skip(in, components == 3 ? 12 : 0);
    return new BladedHeader(
        "early 16-bit",
        components,
        grid,
        dx,
        halfSteps,
        speed,
        0,
        List.of(),
        WindClaim.NONE,
        in.position());
  }

  private static String model(Path path, int type) {
    return switch (type) {
      case 1, 3 -> "von Karman";
      case 2, 5 -> "Kaimal";
      case WITH_INTENSITIES -> "improved von Karman, which TurbSim writes for every model";
      case 7 -> "general Kaimal";
      case 8 -> "Mann";
      default ->
          throw InputException.of(
              path, "has the turbulence model number " + type + "; 1 to 5, 7 and 8 are known");
    };
  }

  private static int components(Path path, int count) {
    if (count != 1 && count != 3) {
      throw InputException.of(path, "claims " + count + " wind components; 1 or 3 can be read");
    }
    return count;
  }

  private static void skip(ByteBuffer in, int bytes) {
    in.get(new byte[bytes]);
  }

  int frameBytes() {
    return Short.BYTES * components * grid.size();
  }

  /** Counts the steps. The header holds half their number, so an odd one shows only in the size. */
  int steps(BinaryFile file) {
    Plausible.between(
        file.path(), "number of time steps", 2.0 * halfSteps, 0, Integer.MAX_VALUE, "");
    int even = 2 * halfSteps;
    int steps = even == 0 || file.size() > start + (long) even * frameBytes() ? even + 1 : even;
    file.requireFrames(start, frameBytes(), steps + sparePlanes(file, steps), "its header");
    return steps;
  }

  /** Counts whole planes after the last step. Bladed writes a few; many mean a damaged header. */
  int sparePlanes(BinaryFile file, int steps) {
    long spare = (file.size() - start) / frameBytes() - steps;
    return spare > 0 && spare <= Math.max(1, steps / 10) ? (int) spare : 0;
  }

  /** Returns the only kind of header that holds turbulence intensities, given as fractions. */
  static byte[] bytes(FieldExtent survey, WindRecord record, double[] ti) {
    RegularGrid grid = survey.grid();
    ByteBuffer out = ByteBuffer.allocate(104).order(ByteOrder.LITTLE_ENDIAN);
    // Latitude and roughness are not known; plausible ones keep other readers from dividing by 0.
    out.putShort(MARK).putShort(WITH_INTENSITIES).putInt(3).putFloat(45).putFloat(0.03f);
    out.putFloat((float) grid.centre());
    Arrays.stream(ti).forEach(fraction -> out.putFloat((float) (100 * fraction)));
    out.putFloat((float) grid.dz())
        .putFloat((float) grid.dy())
        .putFloat((float) (survey.speed() * record.timeStep()));
    out.putInt(record.samples() / 2).putFloat((float) survey.speed());
    out.put(new byte[20]).putInt(grid.rows()).putInt(grid.columns());
    return out.array();
  }
}
