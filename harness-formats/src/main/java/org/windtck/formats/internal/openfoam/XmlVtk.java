package org.windtck.formats.internal.openfoam;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.windtck.formats.internal.table.TableReader;

/** Reads a {@code .vtp} file whose arrays stand in it as text or as Base64, as OpenFOAM's do. */
final class XmlVtk {
  private static final String REMEDY = "; write the surface with 'surfaceFormat raw'";
  private static final Set<String> PARTS =
      Set.of("Points", "Polys", "PointData", "CellData", "Lines", "Verts", "Strips", "FieldData");

  private final VtkSurface surface;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private int headerBytes = Integer.BYTES;
  private String part = "";
  private int pieces;

  XmlVtk(VtkSurface surface) {
    this.surface = surface;
  }

  void read(InputStream in) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          element(xml);
        }
      }
    } catch (XMLStreamException | IllegalArgumentException e) {
      throw surface.error("is cut short, or no VTK file that can be read" + REMEDY);
    }
  }

  private void element(XMLStreamReader xml) throws XMLStreamException {
    String tag = xml.getLocalName();
    if (tag.equals("VTKFile")) {
      order = attribute(xml, "byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : order;
      headerBytes = attribute(xml, "header_type").endsWith("64") ? Long.BYTES : Integer.BYTES;
    }
    if (!attribute(xml, "compressor").isEmpty()
        || attribute(xml, "format").equals("appended")
        || (tag.equals("Piece") && ++pieces > 1)) {
      throw surface.error(
          "is compressed, appended or in several pieces, which is not read" + REMEDY);
    }
    part = PARTS.contains(tag) ? tag : part;
    if (tag.equals("DataArray")) {
      String name = attribute(xml, "Name");
      if (part.equals("Points")) {
        surface.points(values(xml));
      } else if (part.equals("Polys") && name.equals("connectivity")) {
        surface.corners(values(xml));
      } else if (part.equals("Polys") && name.equals("offsets")) {
        surface.ends(values(xml));
      } else if (part.matches("PointData|CellData") && VtkSurface.needs(name)) {
        surface.field(part.equals("CellData"), name, values(xml));
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private double[] values(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "type");
    boolean ascii = attribute(xml, "format").equals("ascii");
    long line = xml.getLocation().getLineNumber();
    String text = xml.getElementText().strip();
    if (ascii) {
      return Pattern.compile("\\S+")
          .matcher(text)
          .results()
          .mapToDouble(word -> FoamNumbers.parse(word.group(), surface.file(), line))
          .toArray();
    }
    // VTK encodes an array's length on its own, and OpenFOAM together with the values.
    ByteBuffer bytes = ByteBuffer.allocate(text.length()).order(order);
    Pattern.compile("(?<==)(?!=)")
        .splitAsStream(text)
        .forEach(block -> bytes.put(Base64.getMimeDecoder().decode(block)));
    bytes.flip().position(headerBytes);
    DoubleStream.Builder values = DoubleStream.builder();
    while (bytes.remaining() >= (type.endsWith("64") ? Long.BYTES : Integer.BYTES)) {
      values.add(
          switch (type) {
            case "Float32" -> bytes.getFloat();
            case "Float64" -> bytes.getDouble();
            case "Int32", "UInt32" -> bytes.getInt();
            case "Int64", "UInt64" -> (double) bytes.getLong();
            default ->
                throw surface.error("has values of the type " + TableReader.quote(type) + REMEDY);
          });
    }
    return values.build().toArray();
  }
}
