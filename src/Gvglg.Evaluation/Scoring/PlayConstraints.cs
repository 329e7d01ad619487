namespace Gvglg.Evaluation;

/// <summary>The three constraints of Khalifa et al. (2016) that are judged from play.</summary>
internal static class PlayConstraints
{
    public const int LeastSolutionLength = 200;
    public const int LeastIdleSurvival = 40;

    // The part of the death constraint's closeness that survival earns; not winning earns the rest.
    private const double SurvivalShare = 0.75;

    // A lost game is nearer to a win the more of the goal it achieved and the longer it lasted, which gives a search a slope to climb.
    private const double ProgressShare = 0.5, LastingShare = 0.25;

    public static Check Length(IEnumerable<Play> plays) => Length("length", plays, LeastSolutionLength);

    public static Check Length(string name, IEnumerable<Play> plays, int least)
    {
        var limit = $"no win in under {least} moves";
        return plays.Where(play => play.Won).MinBy(play => play.Moves) is not { } shortest
            ? new Check(name, null, "nobody won", limit)
            : new Check(name, shortest.Moves, $"{shortest.Player} won in {Words.Count(shortest.Moves, "move")}", limit)
                .FailedIf(
                    shortest.Moves < least, (double)shortest.Moves / least, "Put more between the avatar and the win: distance, walls, or things to do first.");
    }

    public static Check Win(Play humanlike)
    {
        var finding = humanlike.Won ? "humanlike won"
            : humanlike.Died ? $"humanlike lost after {Words.Count(humanlike.Moves, "move")}"
            : "humanlike ran out of time";
        var closeness = ProgressShare * humanlike.Progress + LastingShare * Math.Min(1, (double)humanlike.Moves / (2 * LeastSolutionLength));
        return new Check("win", humanlike.Won ? 1 : 0, finding, "a win")
            .FailedIf(humanlike.Died, closeness, "Remove some dangers, or leave more room to avoid them.")
            .FailedIf(!humanlike.Won, closeness, "Open a way to everything that the win needs, and keep those things nearer to each other.");
    }

    /// <summary>Judges games of <c>donothing</c>, of which a win counts if it took at most <paramref name="movesAllowed"/>.</summary>
    public static Check Idle(string name, IReadOnlyList<Play> idle, int movesAllowed)
    {
        var survived = idle.Min(play => play.Lost ? play.Moves - 1 : int.MaxValue);
        var win = idle.Where(play => play.Won && play.Moves <= movesAllowed).MinBy(play => play.Moves);
        var diesEarly = survived < LeastIdleSurvival;
        survived = Math.Min(survived, idle.Max(play => play.Moves));
        var finding = win is not null && !diesEarly
            ? $"donothing won in {Words.Count(win.Moves, "move")}"
            : $"donothing survived {Words.Count(survived, "tick")}";
        var notWinning = win is null ? 1 - SurvivalShare : 0;
        return new Check(name, survived, finding, $"at least {LeastIdleSurvival} ticks, and no win")
            .FailedIf(diesEarly, SurvivalShare * survived / LeastIdleSurvival + notWinning, "Move dangers away from the avatar's start, or shelter it.")
            .FailedIf(win is not null, SurvivalShare, "Make the win need the player: waiting is enough now.");
    }
}
