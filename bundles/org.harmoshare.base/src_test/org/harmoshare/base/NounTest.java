package org.harmoshare.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NounTest {
  @ParameterizedTest
  @CsvSource({
    "'{0} pays.', the customer, 'The customer pays.'",
    "'It is 5 %. {0} pays.', the customer, 'It is 5 %. The customer pays.'",
    "'The share of {0}.', the network, 'The share of the network.'",
    "'A parcela de {0}.', o consumidor, 'A parcela do consumidor.'",
    "'Em {0} nada se vê.', a rede, 'Na rede nada se vê.'",
    "'Cabe a {0}.', o consumidor, 'Cabe ao consumidor.'",
    "'Cabe a {0}.', a rede, 'Cabe à rede.'",
    "'Causada por {0}.', a rede, 'Causada pela rede.'",
    "'Para {0}.', a rede, 'Para a rede.'"
  })
  void aNounFitsItsSentence(String template, String noun, String expected) {
    assertEquals(expected, Texts.tr(template, new Noun(noun, false)));
  }

  @Test
  void aNameStaysAsItIsWritten() {
    Noun name = new Noun("a granja", true);
    assertEquals("a granja, de a granja", Texts.tr("{0}, de {0}", name));
  }
}
