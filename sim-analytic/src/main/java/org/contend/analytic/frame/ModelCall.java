package org.contend.analytic.frame;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.contend.analytic.Model;
import org.contend.analytic.ModelException;
import org.contend.analytic.Solution;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Multiprocessor;

/** One model's answers on one system, in the same form for a steady state and a transient. */
public record ModelCall(
    Supplier<Optional<String>> misfit, BooleanSupplier isQuick, Supplier<Solution> solution) {

  /** Built-in models share the view, so that a system is analysed once for all of them. */
  public static ModelCall of(Model model, SystemView view, Optional<TransientSettings> start) {
    Multiprocessor system = view.system();
    if (start.isEmpty()) {
      return model instanceof BuiltInModel own
          ? own.steady(view)
          : new ModelCall(
              () -> model.misfit(system), () -> model.isQuick(system), () -> model.solve(system));
    }
    int cycles = start.get().cycles();
    return model instanceof BuiltInModel own
        ? own.startUp(view, cycles)
        : new ModelCall(
            () -> model.transientMisfit(system, cycles),
            () -> model.isTransientQuick(system, cycles),
            () -> model.solveTransient(system, cycles));
  }

  /** The solution, or a {@link ModelException} with the reason why the model does not fit. */
  Solution solveIfFits() {
    Optional<String> reason = misfit.get();
    if (reason.isPresent()) {
      throw new ModelException(reason.get());
    }
    return solution.get();
  }
}
