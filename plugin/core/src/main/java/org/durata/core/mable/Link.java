package org.durata.core.mable;

/** What the polynomial stands for, and how η enters a row's likelihood. */
enum Link {
    /** A density, without covariates. */
    NONE,

    /** The baseline's density, under proportional hazards. */
    PH,

    /** The baseline's density, under proportional odds. */
    PO,

    /** The baseline's density, under an accelerated failure time. */
    AFT,

    /** The baseline's hazard. Its weights have no fixed sum. */
    HAZARD,

    /** The slope of the baseline's odds of the event. Its weights have no fixed sum. */
    ODDS;

    static Link of(RegressionForm form, boolean freeLevel, int covariates) {
        if (freeLevel) {
            return form == RegressionForm.PH ? HAZARD : ODDS;
        }
        if (form == RegressionForm.AFT) {
            return AFT;
        }
        return covariates == 0 ? NONE : form == RegressionForm.PH ? PH : PO;
    }

    /** Whether the likelihood also depends on the survival beyond the row's interval. */
    boolean needsSurvival() {
        return this == PH || this == PO;
    }

    /** Whether the likelihood depends on the hazard or the odds that have accumulated before the row's interval. */
    boolean accumulates() {
        return this == HAZARD || this == ODDS;
    }
}
