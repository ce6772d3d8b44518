package org.spinladder.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

class MathTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      -3/32 J1^2/Jperp              # −{3}/{32}{{J}_{1}^{2}}/{{J}_{⊥}}
      (1 - n) J1 J2/(4 Jperp) + H   # {(1−n){J}_{1}{J}_{2}}/{4{J}_{⊥}}+H
      J1/Jperp/H                    # {{J}_{1}}/{{J}_{⊥}H}
      J(L)/2 sum[j] Tz(j+2 L)       # {{J}_{L}}/{2}{∑}_{j}{T}_{j+2L}^{z}
      n sum[L=1,2] J(L)/2           # n{∑}_{L=1,2}{{J}_{L}}/{2}
      Tp†(j) S-(j,u) + h.c.         # {T}_{j,p}^{†}{S}_{j,u}^{−}+h.c.
      H2_K = J1''                   # {H}_{K}^{(2)}={J}_{1}^{′′}
      commutator(mp(j), t0(j))      # [{m}_{j,p},{t}_{j}^{0}]
      ketbra(j, s(j), t+(j))        # |{s}_{j}⟩⟨{t}_{j}^{+}|
      dot(j,u,k,l)                  # {𝐒}_{j,u}⋅{𝐒}_{k,l}
      [1 & ; p^T & 1']              # (1&&;{p}^{T}&{1}^{′}&;)
      """)
  void setsFractionsScriptsAndMatrices(String formula, String structure) throws Exception {
    assertThat(structure(parsed(MathText.of(formula)))).isEqualTo(structure);
  }

  @ParameterizedTest
  @ValueSource(strings = {"((", "a/", ")]^", "sum[", "[a & (b ; c", "dot(", "/ ^ †", "( , a )"})
  void whatIsNoFormulaIsStillWellFormed(String text) throws Exception {
    assertThat(parsed("$" + text + "$ after").getTextContent()).endsWith(" after");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<img src=x>", "$<img src=x>$", "$a$ <img> $"})
  void markupStaysText(String text) throws Exception {
    assertThat(MathText.typeset(text)).doesNotContain("<img");
    assertThat(parsed(text).getTextContent()).contains("<img");
  }

  private static Node parsed(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader("<p>" + MathText.typeset(text) + "</p>")))
        .getDocumentElement();
  }

  /** The tree in a short form like that of TeX. */
  private static String structure(Node node) {
    String[] children = new String[node.getChildNodes().getLength()];
    for (int i = 0; i < children.length; i++) {
      children[i] = structure(node.getChildNodes().item(i));
    }
    return switch (node.getNodeName()) {
      case "#text" -> node.getNodeValue();
      case "mfrac" -> "{" + String.join("}/{", children) + "}";
      case "msub", "munder" -> "{" + String.join("}_{", children) + "}";
      case "msup" -> "{" + String.join("}^{", children) + "}";
      case "msubsup" -> "{%s}_{%s}^{%s}".formatted(children[0], children[1], children[2]);
      case "mtd" -> String.join("", children) + "&";
      case "mtr" -> String.join("", children) + ";";
      default -> String.join("", children);
    };
  }
}
