package org.contend.core.policy;

import org.contend.core.part.Named;

/** What becomes of a request that was not granted in a cycle. */
public sealed interface Resubmission extends Named
    permits StandardResubmission, CustomResubmission {}
