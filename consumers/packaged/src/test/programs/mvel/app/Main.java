package app;

import com.google.gson.Gson;
import java.util.Collections;
import java.util.stream.Collectors;
import javax.script.ScriptEngineManager;
import org.mvel2.MVEL;
import org.mvel2.integration.PropertyHandlerFactory;
import org.mvel2.optimizers.OptimizerFactory;

/** Uses its own MVEL, set up in its own way, before and after Gson's expressions. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    OptimizerFactory.setDefaultOptimizer("ASM");
    MVEL.COMPILER_OPT_ALLOW_NAKED_METH_CALL = true;
    String before = hostState();
    System.out.println(new Gson().toJson(new Counter()));
    String after = hostState();
    System.out.println(after.equals(before) ? "undisturbed" : before + "\n" + after);
    System.out.println(
        new ScriptEngineManager()
            .getEngineFactories().stream()
                .map(factory -> factory.getClass().getName())
                .filter(name -> name.contains("mvel"))
                .collect(Collectors.toList()));
  }

  private static String hostState() {
    return MVEL.eval("n + 1", Collections.singletonMap("n", Long.MAX_VALUE))
        + " "
        + OptimizerFactory.getDefaultAccessorCompiler().getClass()
        + MVEL.COMPILER_OPT_ALLOW_NAKED_METH_CALL
        + PropertyHandlerFactory.hasNullPropertyHandler()
        + Thread.currentThread().getContextClassLoader()
        + System.getProperties().keySet().stream()
            .filter(k -> k.toString().contains("mvel"))
            .collect(Collectors.toList());
  }
}
