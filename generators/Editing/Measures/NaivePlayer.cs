using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>Plays a level as <c>donothing</c> and <c>random</c> do, without the cost of a match.</summary>
internal sealed class NaivePlayer(StateObservation start, int seed, CancellationToken cancellation)
{
    private readonly StateObservation state = start.Copy();
    private readonly Random random = new(seed);

    /// <summary>The state in which the latest game stopped.</summary>
    public StateObservation End => state;

    /// <summary>The steps of all its games.</summary>
    public long Steps { get; private set; }

    /// <summary>The seed of the latest game.</summary>
    public int Seed { get; private set; }

    /// <summary>How many more sprites the latest game ended with than it began with.</summary>
    public int Growth =>
        Enumerable.Range(0, state.TypeCount).Sum(type => Math.Max(0, state.CountOf(type) - start.CountOf(type)));

    /// <summary>Does nothing in a new game, for at most so many ticks.</summary>
    public GameResult Idle(int ticks = int.MaxValue)
    {
        state.Restart(Seed = random.Next());
        return Play(ticks, isRandom: false);
    }

    /// <summary>Presses random keys in a new game.</summary>
    public GameResult PlayRandomly()
    {
        state.Restart(Seed = random.Next());
        return Play(int.MaxValue, isRandom: true);
    }

    private GameResult Play(int ticks, bool isRandom)
    {
        GameAction KeyOf(int player) => isRandom && player < state.PlayerCount ? RandomKey(player) : GameAction.Nil;
        for (var tick = 0; tick < ticks && !state.IsGameOver; tick++)
        {
            // On every tick, since where sprites breed and collide one tick can take a second.
            cancellation.ThrowIfCancellationRequested();
            state.Advance(KeyOf(0), KeyOf(1));
            Steps++;
        }

        return state.IsGameOver && state.GameWinner == GameResult.Playing ? GameResult.Loss : state.GameWinner;
    }

    private GameAction RandomKey(int player) =>
        state.GetAvailableActions(player, includeNil: false) is { Length: > 0 } keys
            ? keys[random.Next(keys.Length)]
            : GameAction.Nil;
}
