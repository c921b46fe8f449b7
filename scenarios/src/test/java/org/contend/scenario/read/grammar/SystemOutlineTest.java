package org.contend.scenario.read.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.read.caption.ScenarioBranch;
import org.junit.jupiter.api.Test;

class SystemOutlineTest {
  @Test
  void aKeyIsMentionedOnceItLeavesItsDefault() {
    assertThat(outline("processors.fork=1").processors().get(0).phrase())
        .isEqualTo("1,024 processors (think 0, uniform)");
    assertThat(outline("processors.fork=2").processors().get(0).traits())
        .contains(new SystemOutline.Trait("fork", "2", "fork 2"));
  }

  @Test
  void anInterconnectIsDescribedByItsOwnKeys() {
    assertThat(outline().interconnect().phrase()).isEqualTo("crossbar");
    assertThat(outline("interconnect={type: buses, count: 1}").interconnect().phrase())
        .isEqualTo("1 bus (random)");
  }

  @Test
  void rulesAreMentionedWhereTheyMatter() {
    assertThat(SystemOutline.phrases(outline().rules()))
        .isEqualTo("crossbar, same-module resubmission");
    assertThat(
            SystemOutline.phrases(
                outline("timing=asynchronous", "processors.access={type: stride, bytes: 8}")
                    .rules()))
        .isEqualTo("crossbar, no clock, mapping interleave");
  }

  private static SystemOutline outline(String... overrides) {
    Scenario scenario =
        ScenarioLoader.standard()
            .withOverrides(List.of(overrides))
            .load(Map.of("processors", 1024, "memories", 4));
    return SystemOutline.of(new ScenarioBranch(scenario.tree(), Map.of()));
  }
}
