package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.Graph;
import dev.mmvc.Metric;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NumPy's own files are read by the tests of the Python package. These are made by hand. */
class VectorFilesTest {
  private static GraphFiles.Options near() {
    return GraphFiles.options().metric(Metric.EUCLIDEAN).linkAtMost(BigDecimal.ONE);
  }

  private static Graph read(GraphFiles.Options options, byte[] bytes) throws IOException {
    return options.read(new ByteArrayInputStream(bytes), "input");
  }

  private static Graph read(GraphFiles.Options options, String text) throws IOException {
    return read(options, text.getBytes(UTF_8));
  }

  private static byte[] npy(String type, String order, String shape, float... values) {
    byte[] header =
        ("{'descr': '" + type + "', 'fortran_order': " + order + ", 'shape': (" + shape + "), }\n")
            .getBytes(UTF_8);
    ByteBuffer file =
        ByteBuffer.allocate(10 + header.length + 4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put("\u0093NUMPY\1\0".getBytes(ISO_8859_1)).putShort((short) header.length).put(header);
    file.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer()
        .put(values);
    return file.array();
  }

  @Test
  void arraysAreVectorsOrPairs() throws IOException {
    assertThat(read(near(), npy(">f4", "True", "3, 2", 0, 5, 1, 0, 0, 0)).neighbours(0))
        .containsExactly(2);
    GraphFiles.Options tenth = GraphFiles.options().linkAtMost(new BigDecimal("0.1"));
    Graph condensed = read(tenth, npy("<f4", "False", "3,", 1, 1, 0.1f));
    assertThat(condensed.pairValue(1, 2)).hasValue(0.1);
    assertThat(condensed.label(0)).isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "<f4;2, 2;row 1, column 0",
        "|O;4,;never unpickles",
        "<c8;2, 1;c8 is not read",
        "<f4;100000000, 4000000;promises more",
        "<f4;999999999999, 1;promises more",
        "<f4;1, 2;more data follows",
        "<f4;1, 2, 2;a row for each"
      })
  void aBadArrayIsRefused(String type, String shape, String cause) {
    assertThatThrownBy(() -> read(near(), npy(type, "False", shape, 1, 2, Float.NaN, 4)))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aTableGivesItsNumbersButNotItsIds() throws IOException {
    String table = "id,a,b,kind,quality\n10,0,0,x,50\n20,1,0,x,70\n30,0,1,y,90\nTotal,1,1,,210\n";
    Graph graph = read(near().exceptColumns(List.of("quality")), table);
    assertThat(graph.reading())
        .containsEntry("features", List.of("a", "b"))
        .containsEntry("items", 3);
    assertThat(graph.neighbours(graph.indexOf("10"))).hasSize(2);
    assertThat(read(near().columns(List.of("a:b")).within("kind"), table).edgeCount()).isOne();
    assertThat(read(near(), ",0,1\n0,0.5,0\n1,0.5,1\n").edgeCount()).isOne();
    assertThat(read(near(), "0.5 0\n0.5 1\n").label(1)).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "id,a,b|x,1.5,2|y,,3;line 3: in \"a\", the value is missing",
        "a,b|1.5,2|2.5,3|oops,3;line 4",
        "0,1,2|3,1,1;Options.header",
        "0,7|1,9|2,4|3,1;or an id"
      })
  void aDoubtfulTableIsRefused(String rows, String cause) {
    assertThatThrownBy(() -> read(near(), rows.replace('|', '\n') + "\n"))
        .hasMessageContaining(cause);
  }

  @Test
  void fingerprintsAreComparedExactly() throws IOException {
    String file = "#FPS1\n#num_bits=12\n0700\tthree bits\n0100\tone\textra\n0008\tlast\n";
    GraphFiles.Options options =
        GraphFiles.options()
            .metric(Metric.TANIMOTO)
            .linkAbove(new BigDecimal("0.33333333333333333"));
    assertThat(read(options, file).label(0)).isEqualTo("three bits");
    assertThat(read(options, file).neighbours(0)).containsExactly(1);
    assertThatThrownBy(() -> read(options, file + "0010\tbeyond\n")).hasMessageContaining("line 6");
    assertThatThrownBy(() -> read(options, file + "00\tshort\n")).hasMessageContaining("2 digits");
    assertThatThrownBy(() -> read(GraphFiles.options(), file))
        .hasMessageContaining("Options.metric");
    assertThatThrownBy(
            () ->
                read(GraphFiles.options().metric(Metric.TANIMOTO).linkAtMost(BigDecimal.ONE), file))
        .hasMessageContaining("is a similarity");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b|Ohio,0,5|Utah,9,2", "name a|Ohio 0.5 1|Utah 9 2.5"})
  void aCellTooManyIsRefusedWhereItNeedNotBeARowName(String table) {
    assertThatThrownBy(() -> read(near(), table.replace('|', '\n')))
        .hasMessageContaining("3 cells where the table has 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"\",a,b|Ohio,0.5,1|Utah,9,2.5;Utah",
        "a b|Ohio 0.5 1|Utah 9 2.5;Utah",
        ",a,b|3,0.5,1|7,9,2.5;7",
        ",a,b,kind|3,0.5,1,x|7,9,2.5,x;7",
        ",word,a,b|0,ant,0.5,1|1,bee,9,2.5;bee"
      })
  void rowNamesFromROrPandasAreTheLabels(String table, String second) throws IOException {
    Graph graph = read(near(), table.replace('|', '\n'));
    assertThat(graph.label(1)).isEqualTo(second);
    assertThat(graph.reading()).containsEntry("dimensions", 2);
  }
}
