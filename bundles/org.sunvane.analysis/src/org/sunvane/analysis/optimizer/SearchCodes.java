package org.sunvane.analysis.optimizer;

/** The codes of problems in running and comparing optimizers. */
public final class SearchCodes {
    /** An optimizer block asks for more evaluations than the limit allows. */
    public static final String TOO_MANY_EVALUATIONS = "too-many-evaluations";

    /** The runs of all optimizers on all the data would take hours; ask for fewer. */
    public static final String TOO_MUCH_WORK = "too-much-work";

    /** The analysis's evaluations set the length of each run, in place of an optimizer's own setting. */
    public static final String BUDGET_OVERRIDES = "budget-overrides";

    /** The optimizers that are compared may spend different numbers of evaluations. */
    public static final String UNEQUAL_BUDGETS = "unequal-budgets";

    /** The analyses of a comparison do not all run the same two or more optimizers. */
    public static final String DIFFERENT_OPTIMIZERS = "different-optimizers";

    /** A comparison has too few problems, or too few runs, for its tests to show any difference. */
    public static final String TOO_FEW_PROBLEMS = "too-few-problems";

    /** An analysis sets evaluations, but runs no optimizer that takes a budget. */
    public static final String UNUSED_BUDGET = "unused-budget";

    /** An optimizer block is called auto, so that word no longer names the analysis's own method. */
    public static final String AUTO_HIDDEN = "auto-hidden";

    private SearchCodes() {}
}
