package dev.proviso.checkers.weigh;

import static dev.proviso.engine.path.Fault.Shape.BREAKABLE;
import static dev.proviso.engine.path.Fault.Shape.BROKEN;
import static dev.proviso.engine.path.Fault.Shape.DISORDER;
import static dev.proviso.engine.path.Fault.Shape.LEAK;
import static dev.proviso.engine.path.Fault.Shape.NULL;
import static dev.proviso.engine.path.Fault.Shape.STALE;
import static dev.proviso.engine.path.Fault.Shape.UNSET;
import static dev.proviso.engine.path.Fault.Shape.UNTERMINATED;

import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import java.util.Set;
import java.util.function.BiPredicate;

/** The reasons why a path may exist only in the analysis. Each applies to some shapes of fault. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are method references and unmodifiable sets.
enum Doubt {
    CALLEE_CAUTION(
            CalleeTests::suggestFault, "Only a callee's own test suggests that the value can be so.", NULL, BROKEN),
    CALLEE_CHOICE(
            CalleeChoices::gaveNull,
            "A callee chose the null by a condition that its caller may know to be false.",
            NULL),
    GUESSED_STATUS(
            CalleeChoices::gaveValueAndStatus,
            "A callee gave the value when it failed, and the path then guesses that it succeeded.",
            BROKEN),
    CALLEE_INDEX(
            CalleeChoices::gaveIndex,
            "A callee chose the index by a condition that its caller may know to be false.",
            BROKEN),
    CALLEE_COUNT(
            CalleeChoices::gaveCount,
            "A callee gave a count after an outcome of a library call that its caller may rule out.",
            BROKEN),
    GUESSED_MEMBERS(GuessedValues::areOfMembers, "Guesses gave members the values that the fault needs.", BROKEN),
    GUESSED_TYPE(
            GuessedValues::areOfType,
            "The call through a pointer may reach a function for another type of object.",
            BROKEN,
            BREAKABLE),
    DEFAULT_ARM(GuessedValues::areOfDefault, "Only the default of a switch suggests that the value can be so.", BROKEN),
    CALLEE_SIZE(
            CalleeChoices::gaveSize,
            "A callee chose the buffer's size by a condition that its caller may know the answer to.",
            BROKEN,
            UNTERMINATED),
    LEFT_TO_CALLEE(
            CalleeChoices::leftUnset,
            "A callee that was to set the value took an involved way around that.",
            NULL,
            UNSET,
            UNTERMINATED),
    DEEP_CHOICES(
            CalleeChoices::areMany,
            "The callees must make several choices that their caller may rule out.",
            NULL,
            UNSET,
            UNTERMINATED,
            BROKEN,
            STALE,
            DISORDER,
            Fault.Shape.MISPLACED),
    CALLEE_LIMIT(
            CalleeTests::choseAmount,
            "A callee chose the amount as the most that it handles at once, and guessed that it is given more.",
            BROKEN),
    MACRO_CAUTION(Macros::suggestNull, "Only a macro's own test suggests that the pointer can be null.", NULL),
    MACRO_AMOUNT(Macros::suggestAmount, "Only a macro's own test suggests that the amount can be so.", BROKEN),
    EMPTY_TEST(
            Macros::isLeftOfAssertion, "The test for null guards nothing, as when an assertion is compiled out.", NULL),
    NULL_BY_COMPARISON(
            Coincidences::isByComparison, "The pointer is null only because it was taken to equal another.", NULL),
    COINCIDENCE(
            Coincidences::isNeeded,
            "Conditions at several places must meet, which the code may tie together.",
            NULL,
            UNSET,
            BROKEN),
    INVOLVED(
            Involvement::isHigh,
            "The path guesses many members, which the code may keep in step.",
            LEAK,
            NULL,
            UNSET,
            UNTERMINATED,
            STALE,
            BROKEN,
            BREAKABLE),
    UNRUN_LOOP(
            LoopGuesses::neverRan,
            "Only a loop sets the value, and the fault needs that loop not to run at all.",
            UNSET,
            NULL),
    LEFT_NULL(
            Coincidences::wasLeftNull,
            "A callee that runs between the test and the use may be there to set the pointer.",
            NULL),
    TAKEN_BY_CALLEE(
            Leaks::isKeptByCallee,
            "A callee kept the lock by its own choices, which may always pair up.",
            Fault.Shape.UNBALANCED),
    SKIPPED_LOOP(LoopGuesses::skipped, "The fault needs a loop not to run at all.", NULL, BROKEN),
    OTHER_WALK(
            LoopGuesses::endedOtherWalk,
            "The pointer is null only as the end of a list that another variable walked.",
            NULL),
    EARLIER_ROUND(
            LoopGuesses::meetsEarlierRound,
            "The loop must meet the same node again, which a callee's unlinking may prevent.",
            NULL,
            STALE),
    GUESSED_ROUNDS(LoopGuesses::moved, "The position rests on guesses about the rounds of a loop.", BROKEN, UNSET),
    FILLING_LOOP(LoopGuesses::endedEarly, "A loop that may fill the memory was guessed to end early.", UNSET, BROKEN),
    LOST_VALUE(
            LoopGuesses::lostValue,
            "What the code ensures of a value was lost when a loop was widened.",
            BROKEN,
            BREAKABLE),
    TRUSTED_POSITION(
            Amounts::isMerelyUnknown,
            "The size is untrusted, but the position is only one that the analysis knows too little of.",
            BREAKABLE),
    EXTREME_VALUE(
            Amounts::needsExtreme,
            "The fault needs a huge value of a number that does not come from input.",
            BROKEN,
            BREAKABLE),
    TRUSTED_LIMIT(
            Amounts::hasTrustedLimit,
            "The code compares the untrusted amount with a limit of its own, which may be small enough.",
            BREAKABLE),
    UNKNOWN_START(
            LoopGuesses::startedAnywhere,
            "The value rests on guesses about where a loop's counter began and how often it moved.",
            BROKEN),
    SET_IN_EARLIER_ROUND(LoopGuesses::missedEarlierRound, "The loop's earlier rounds may always set the value.", UNSET),
    ROUNDS_FOR_INPUT(
            Amounts::isOpenEnded,
            "The position grows with the input, whose own end may keep it within the buffer.",
            BREAKABLE),
    MEASURED(
            Scans::isMerelyMeasured,
            "The position is only measured in the input, and the analysis may have lost what keeps it within the buffer.",
            BREAKABLE),
    COUNTED_BLOCK(
            LoopGuesses::countedForBlock,
            "The block's size or the position rests on a guess about where an earlier loop ended.",
            BROKEN),

    SET_IN_LOOP(LoopGuesses::missedSetting, "The loop sets the pointer, and its own state may tell when it has.", NULL),
    LIST_HEAD(GuessedValues::areOfContainer, "The head of a list is taken for one of its entries.", BROKEN),
    FAR_NULL(
            CalleeChoices::carriedNullFar,
            "The null comes from far away, and the code in between may rule its use out.",
            NULL),
    GUESSED_FULL(Releases::guessedFull, "A callee moved the block by guessing that its container was full.", STALE),
    SWALLOWED_FAILURE(
            Keepers::swallowedFailure,
            "The leak needs an allocation to fail in a macro or a callee that tells nobody of it.",
            LEAK),
    GUESSED_TARGET(
            GuessedValues::areOfTarget,
            "The fault needs a call through a pointer to reach one function among several.",
            LEAK,
            NULL,
            UNSET,
            STALE),
    SKIPPED_STORE(Keepers::skippedStore, "The leak needs a loop that stores the resource not to run at all.", LEAK),
    INTENDED_NULL(
            CalleeChoices::metIntendedNull,
            "The null was put there on purpose, and a callee has since made a choice that its caller may rule out.",
            NULL),
    INFERRED_MEMBERS(
            Amounts::restsOnMembers,
            "The untrusted data is inferred, and the fault also needs members to be as they are in some other object.",
            BREAKABLE),
    TWO_ANSWERS(Leaks::needTwoAnswers, "The leak needs one question to get two answers.", LEAK),
    STORED_STATUS(
            Leaks::needResultWithError,
            "The leak needs a call to give a resource although the status that it stored says otherwise.",
            LEAK),
    NULL_ELEMENT(Leaks::needNullElement, "The leak needs an element that the acquiring callee gives to be null.", LEAK),
    ABSENT_OWNER(Leaks::needAbsentOwner, "The leak needs an owner to be null, which only the callee tests.", LEAK),
    DECLINED(
            Keepers::declined,
            "The leak needs a callee that can keep the resource to decline, and the caller tests no status.",
            LEAK),
    GUESSED_COUNT(
            ReferenceCounts::ranOut, "The release needs a reference count of unknown value to reach zero.", STALE),
    GUESSED_STATE(
            Releases::guessedState, "A callee released a part of an unknown object by guessing its state.", STALE),
    FORGOTTEN_STATE(
            Releases::guessedForgotten,
            "A callee released the object by guessing a member that an earlier call may have set.",
            STALE),
    UNLINKED(
            Releases::wasUnlinked,
            "The node was taken out of its list, so its neighbour may no longer lead to it.",
            STALE),
    SAME_TEST(
            Repeats::goBothWays,
            "One test must come out both ways at two places of the function.",
            NULL,
            UNSET,
            UNTERMINATED,
            LEAK,
            STALE,
            DISORDER,
            Fault.Shape.UNBALANCED),
    GUESSED_HEADER(
            Releases::guessedHeader,
            "The start of the block rests on a guess about its header.",
            Fault.Shape.MISPLACED),
    UNKNOWN_END(
            Coincidences::passedUnknownEnd,
            "The path goes on after code that was not understood, and that may not return.",
            NULL,
            UNSET,
            BROKEN,
            LEAK,
            STALE),
    GUESSED_SETUP(
            Releases::guessedGlobal,
            "A callee got to the resource only by guessing a global variable, as in a set-up on first use.",
            DISORDER);

    private final BiPredicate<Path, Fault> test;

    private final String reason;
    private final Set<Fault.Shape> shapes;

    Doubt(BiPredicate<Path, Fault> test, String reason, Fault.Shape... shapes) {
        this.test = test;
        this.reason = reason;
        this.shapes = Set.of(shapes);
    }

    String reason() {
        return reason;
    }

    boolean appliesTo(Path path, Fault fault) {
        return shapes.contains(fault.shape()) && test.test(path, fault);
    }
}
