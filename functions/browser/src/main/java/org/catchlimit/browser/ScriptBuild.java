package org.catchlimit.browser;

import java.io.File;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Compiles {@link Script} to engine.js in the folder given. Maven runs it; the pom says why. */
public final class ScriptBuild {
  private ScriptBuild() {}

  public static void main(String[] folder) throws TeaVMToolException {
    var tool = new TeaVMTool();
    tool.setClassLoader(ScriptBuild.class.getClassLoader());
    tool.setMainClass(Script.class.getName());
    tool.setTargetDirectory(new File(folder[0]));
    tool.setTargetFileName("engine.js");
    tool.setJsModuleType(JSModuleType.NONE);
    tool.setObfuscated(true);
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.generate();
    if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
      TeaVMProblemRenderer.describeProblems(
          tool.getDependencyInfo().getCallGraph(),
          tool.getProblemProvider(),
          new ConsoleTeaVMToolLog(false));
      System.exit(1);
    }
  }
}
