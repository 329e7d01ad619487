using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>Plays a level as <c>donothing</c> and <c>random</c> do, without the cost of a match.</summary>
internal sealed class Dummy(StateObservation start, int seed, CancellationToken cancellation)
{
    private readonly StateObservation state = start.Copy();
    private readonly Random random = new(seed);

    /// <summary>The state in which the latest game stopped.</summary>
    public StateObservation End => state;

    /// <summary>The seed of the latest game.</summary>
    public int Seed { get; private set; }

    /// <summary>How many more sprites the latest game ended with than it began with.</summary>
    public int Growth => Enumerable.Range(0, state.TypeCount).Sum(type => Math.Max(0, state.CountOf(type) - start.CountOf(type)));

    /// <summary>Does nothing in a new game, for at most so many ticks.</summary>
    public GameResult Idle(int ticks = int.MaxValue)
    {
        state.Restart(Seed = random.Next());
        return Play(ticks, isRandom: false);
    }

    /// <summary>Presses random keys in a new game.</summary>
    public GameResult Flail()
    {
        state.Restart(Seed = random.Next());
        return Play(int.MaxValue, isRandom: true);
    }

    /// <summary>Presses random keys for a while from the middle of a game, under new dice.</summary>
    public GameResult Slip(StateObservation from, int ticks)
    {
        state.CopyFrom(from);
        state.TrackEvents = false;
        state.Reseed(random.Next());
        return Play(ticks, isRandom: true);
    }

    private GameResult Play(int ticks, bool isRandom)
    {
        for (var tick = 0; tick < ticks && !state.IsGameOver; tick++)
        {
            // On every tick, since where sprites breed and collide one tick can take a second.
            cancellation.ThrowIfCancellationRequested();
            state.Advance(isRandom ? Press(0) : GameAction.Nil, isRandom && state.PlayerCount > 1 ? Press(1) : GameAction.Nil);
        }

        return state.IsGameOver && state.GameWinner == GameResult.Playing ? GameResult.Loss : state.GameWinner;
    }

    private GameAction Press(int player) =>
        state.GetAvailableActions(player, includeNil: false) is { Length: > 0 } keys ? keys[random.Next(keys.Length)] : GameAction.Nil;
}
