package io.github.gsonextend.check;

import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Binds every annotated class, fails on a mistake, and adds keep rules and reachability metadata to
 * the compiled classes.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CheckMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
  private File classes;

  @Parameter(defaultValue = "${project.runtimeClasspathElements}", readonly = true)
  private List<String> runtimeClassPath;

  @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
  private List<String> compileClassPath;

  @Parameter(defaultValue = "${project.groupId}/${project.artifactId}", readonly = true)
  private String coordinates;

  /** Whether to do nothing. */
  @Parameter(property = "gson-extend.check.skip", defaultValue = "false")
  private boolean skip;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    Set<Path> classPath = new LinkedHashSet<>();
    runtimeClassPath.forEach(entry -> classPath.add(Paths.get(entry)));
    compileClassPath.forEach(entry -> classPath.add(Paths.get(entry)));
    List<Path> own =
        classes.isDirectory()
            ? Collections.singletonList(classes.toPath())
            : Collections.emptyList();
    // The platform is the parent, so that the application sees nothing of Maven.
    try (URLClassLoader loader =
        BuildCheck.loader(classPath, ClassLoader.getSystemClassLoader().getParent())) {
      BuildCheck check = BuildCheck.run(own, loader);
      if (!check.mistakes.isEmpty()) {
        check.mistakes.forEach(getLog()::error);
        throw new MojoFailureException(check.summary());
      }
      if (!own.isEmpty()) {
        check.write(classes.toPath(), coordinates);
      }
      getLog().info(check.summary());
    } catch (IOException e) {
      throw new MojoExecutionException("The check could not run: " + e, e);
    }
  }
}
