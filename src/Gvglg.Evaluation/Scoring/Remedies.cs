namespace Gvglg.Evaluation;

/// <summary>What to change when a check of play fails. It follows from what decided the games at hand.</summary>
internal static class Remedies
{
    private const string ForFault = "Place fewer of the sprites that multiply or crowd together: "
        + "a limit of the engine stopped the game.";

    public static string ForShortWin(GameEnd end, bool waitingWins) => end.Cause == EndCause.Clock
        ? "Raise the limit of the game's Timeout, which gives this win on any level."
        : waitingWins
            ? ForIdleWin(end)
            : "Put more between the avatar and the win: distance, walls, or things to do first.";

    public static string ForLuckyWins(GameEnd end) => end.Cause == EndCause.Clock
        ? "Add dangers: random moves hold out until the clock gives them the win."
        : "Make the win harder to stumble on: further off, or behind a danger.";

    public static string ForIdleWin(GameEnd end) => end.Cause == EndCause.Clock
        ? "Let a danger reach the avatar's start: a player who waits there holds out until the clock gives the win."
        : "Make the win need the player: waiting is enough.";

    public static string ForEarlyLoss(GameEnd end) => end.Cause switch
    {
        EndCause.Contact => $"Keep {end.Culprit} away from the avatar's start for longer.",
        EndCause.Edge => "Start the avatar where it does not fall or drift off the level.",
        EndCause.Timer => $"Let the timer {end.Culprit} take longer: it kills the avatar wherever it stands.",
        EndCause.Rule => $"Put off what sets off {end.Culprit}, which kills the avatar where it waits.",
        EndCause.Count => $"Let it take longer until the number of {end.Culprit} loses the game.",
        EndCause.Fault => ForFault,
        _ => "Raise the limit of the game's Timeout, which ends the game this soon on any level.",
    };

    /// <param name="proof">Null where nobody has looked for another win.</param>
    public static string ForMissedWin(GameEnd end, Proof? proof) => proof switch
    {
        { IsProven: true } => $"The level can be won, but this player does not manage it. {ToEase(end)}",
        { IsBeyondTheGame: true } => "Give the game a termination with win=True: no level of it can be won.",
        _ when end.Cause == EndCause.Fault => ForFault,
        { IsImpossible: true } => "Open a way to everything that the win needs, safe and short enough to finish.",
        _ => $"No win is known: see that there is a way to everything that the win needs. {ToEase(end)}",
    };

    private static string ToEase(GameEnd end) => end.Cause switch
    {
        EndCause.Contact => $"Leave more room to avoid {end.Culprit}.",
        EndCause.Edge => "Keep the way further from the edge.",
        EndCause.Timer or EndCause.Rule => $"Let the win come sooner, before {end.Culprit} kills the avatar.",
        EndCause.Count => $"Let it take longer until the number of {end.Culprit} loses the game.",
        EndCause.Fault => ForFault,
        _ => "Bring the things that the win needs nearer to each other.",
    };
}
