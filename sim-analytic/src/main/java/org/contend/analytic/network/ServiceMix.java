package org.contend.analytic.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.frame.Traffic;
import org.contend.analytic.numerics.Quadrature;
import org.contend.analytic.numerics.TimeTransform;
import org.contend.core.distribution.Distribution;

/** The service time at a module: that of one of several processor classes, with given chances. */
record ServiceMix(SystemView view, List<ServiceMix.Component> components) {

  /** One class's service time, and its share of the module's requests. */
  record Component(double weight, Distribution time) {}

  /** Takes the weight of each time, which need not sum to 1. */
  static ServiceMix of(SystemView view, Map<Distribution, Double> weights) {
    double total = weights.values().stream().reduce(0.0, Double::sum);
    List<Component> components = new ArrayList<>();
    weights.forEach((time, weight) -> components.add(new Component(weight / total, time)));
    return new ServiceMix(view, components);
  }

  /** The service time of one source's requests, at whichever module. */
  static ServiceMix of(SystemView view, int source) {
    Traffic traffic = view.traffic();
    Map<Distribution, Double> shares = new LinkedHashMap<>();
    for (int sink = 0; sink < traffic.sinks().size(); sink++) {
      shares.merge(traffic.service(source, sink), traffic.share(source, sink), Double::sum);
    }
    return of(view, shares);
  }

  double mean() {
    return sum(part -> part.weight() * part.time().mean());
  }

  double secondMoment() {
    return sum(part -> part.weight() * part.time().secondMoment());
  }

  /** The mean of what is left of a service, seen at a random moment of it. */
  double residual() {
    return secondMoment() / (2 * mean());
  }

  double longest() {
    return most(TimeTransform::longest);
  }

  double terms() {
    return sum(part -> view.transform(part.time()).terms());
  }

  /** See {@link TimeTransform#tickCount}. */
  double tickCount(double rate, double most) {
    return most(transform -> transform.tickCount(rate, most));
  }

  /** See {@link TimeTransform#ticks}. */
  double[] ticks(double rate, int most) {
    double[] mixed = new double[0];
    for (Component part : components) {
      double[] own = view.transform(part.time()).ticks(rate, most);
      mixed = Arrays.copyOf(mixed, Math.max(mixed.length, own.length));
      for (int count = 0; count < own.length; count++) {
        mixed[count] += part.weight() * own[count];
      }
    }
    return mixed;
  }

  /** The chances of 0, 1, … steps. A time between two steps is split so as to keep its mean. */
  double[] onGrid(double step, int points) {
    double[] chances = new double[points + 1];
    int last = 0;
    for (Component part : components) {
      Quadrature nodes = view.quadrature(part.time());
      for (int node = 0; node < nodes.terms() && nodes.value(node) / step < points; node++) {
        double steps = nodes.value(node) / step;
        int below = (int) steps;
        chances[below] += part.weight() * nodes.weight(node) * (below + 1 - steps);
        chances[below + 1] += part.weight() * nodes.weight(node) * (steps - below);
        last = Math.max(last, below + 1);
      }
    }
    return Arrays.copyOf(chances, Math.min(points, last + 1));
  }

  private double sum(ToDoubleFunction<Component> term) {
    return components.stream().mapToDouble(term).reduce(0, Double::sum);
  }

  private double most(ToDoubleFunction<TimeTransform> value) {
    return components.stream()
        .map(part -> view.transform(part.time()))
        .mapToDouble(value)
        .max()
        .orElseThrow();
  }
}
