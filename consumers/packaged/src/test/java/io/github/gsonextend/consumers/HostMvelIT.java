package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

/** A program's own MVEL is not disturbed, whether we share it or have a private copy. */
@RunWith(Parameterized.class)
public final class HostMvelIT {
  @Parameters(name = "{0}")
  public static Variant[] variants() {
    return Variant.values();
  }

  @Parameter public Variant variant;

  @Test
  public void inEitherOrder() throws Exception {
    Program program = variant.program("mvel");
    Path app = program.compile(variant.jar, Jars.MVEL);
    assertThat(Program.run(app, Jars.MVEL, variant.jar).success()).isEqualTo(program.expected());
    assertThat(Program.run(app, variant.jar, Jars.MVEL).success()).isEqualTo(program.expected());
  }
}
