namespace Gvglg.Evaluation;

/// <summary>How one player did on a level.</summary>
public sealed record PlayerReport
{
    internal PlayerReport(string name, int plays, int wins, double bestScore, double meanScore, int? shortestWin, PlayTrace? trace) =>
        (Name, Plays, Wins, BestScore, MeanScore, ShortestWin, Trace) = (name, plays, wins, bestScore, meanScore, shortestWin, trace);

    /// <summary>The controller's name.</summary>
    public string Name { get; }

    /// <summary>The games that it played. A game that can go only one way is played once.</summary>
    public int Plays { get; }

    /// <summary>The games that it won.</summary>
    public int Wins { get; }

    /// <summary>Its best score.</summary>
    public double BestScore { get; }

    /// <summary>Its mean score.</summary>
    public double MeanScore { get; }

    /// <summary>The moves of its shortest win.</summary>
    public int? ShortestWin { get; }

    /// <summary>Where it went and what it set off, if the settings ask for traces.</summary>
    public PlayTrace? Trace { get; }
}

/// <summary>What happened in all of a player's games. Tiles are numbered <c>y * Width + x</c>.</summary>
public sealed record PlayTrace
{
    internal PlayTrace(IReadOnlyList<int> visits, IReadOnlyList<int> deaths, IReadOnlyList<int> ruleUses) =>
        (Visits, Deaths, RuleUses) = (visits, deaths, ruleUses);

    /// <summary>For each tile, the ticks that the avatar spent on it.</summary>
    public IReadOnlyList<int> Visits { get; }

    /// <summary>For each tile, the lost games in which the avatar died on it.</summary>
    public IReadOnlyList<int> Deaths { get; }

    /// <summary>For each of the game's interactions, how often it fired.</summary>
    public IReadOnlyList<int> RuleUses { get; }
}
