package org.contend.core.policy;

import org.contend.core.part.Named;

/** Decides among the requests at a module, or among the modules that want a bus. */
public sealed interface Arbiter extends Named permits StandardArbiter, CustomArbiter {}
