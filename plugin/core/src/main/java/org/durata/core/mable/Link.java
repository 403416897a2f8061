package org.durata.core.mable;

/** How η enters a row's likelihood. */
enum Link {
    NONE,
    PH,
    PO,
    AFT;

    static Link of(RegressionForm form, int covariates) {
        if (form == RegressionForm.AFT) {
            return AFT;
        }
        return covariates == 0 ? NONE : form == RegressionForm.PH ? PH : PO;
    }

    /** Whether the likelihood also depends on the survival beyond the row's interval. */
    boolean needsSurvival() {
        return this == PH || this == PO;
    }
}
