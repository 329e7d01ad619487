using Gvglg.Games;
using Gvglg.Sdk;

namespace Gvglg.Engine.Tests;

internal sealed class AllocationTests
{
    [TestCaseSource(typeof(BundledGames), nameof(BundledGames.Names))]
    public void StepsAndCopiesAllocateNothingOnceAStateHasGrown(string name)
    {
        var start = Games.Start(BundledGames.GameText(name), BundledGames.LevelTexts(name)[0]);
        var (state, other) = (start.Copy(), start.Copy());
        var moves = new Random(1).GetItems(start.AvailableActionsWithNil, 200);
        Play(start, state, other, moves);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Play(start, state, other, moves);

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    private static void Play(StateObservation start, StateObservation state, StateObservation other, GameAction[] moves)
    {
        state.CopyFrom(start);
        foreach (var move in moves)
        {
            other.CopyFrom(state);
            other.Advance(move, move);
            state.Advance(move, move);
        }
    }
}
