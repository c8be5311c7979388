package dev.mmvc.internal.certify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TrustTest {
  private final Trust trust = new Trust(2);
  private final Trust.Branch branch = new Trust.Branch(1, 0.5);

  @Test
  void fallsWithEachCaseThatKeepsTheGap() {
    trust.judge(branch, 0.5);
    trust.judge(branch, 0.499);
    assertThat(trust.in(1)).isEqualTo(0.25);
    assertThat(trust.in(0)).isEqualTo(1);
  }

  @Test
  void comesBackAfterAnyNumberOfFailures() {
    for (int i = 0; i < 2000; i++) trust.judge(branch, 0.5);
    assertThat(trust.in(1)).isPositive();
    for (int i = 0; i < 20; i++) trust.judge(branch, 0.3);
    assertThat(trust.in(1)).isEqualTo(1);
  }
}
