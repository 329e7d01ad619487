using Gvglg.Evaluation;

namespace Gvglg.Cli.Reports;

/// <summary>One generator's level for one game. Its three verdicts are the rungs of the ladder.</summary>
internal sealed record SurveyEntry(string Game, string Generator)
{
    public bool Valid { get; init; }

    public bool Proven { get; init; }

    public bool NonTrivial { get; init; }

    /// <summary>The length of the shortest win known.</summary>
    public int? ShortestWin { get; init; }

    /// <summary>Why it falls short, if it does.</summary>
    public string? Cause { get; init; }

    /// <summary>What the time limit of its check left out.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    public long Evaluations { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];
}

internal sealed record SurveyTotal(string Generator, int Games, int Valid, int Proven, int NonTrivial);

internal static class SurveyTable
{
    public static SurveyTotal[] Totals(IEnumerable<SurveyEntry> entries) =>
    [
        .. entries.GroupBy(entry => entry.Generator, (generator, own) => new SurveyTotal(
            generator, own.Count(), own.Count(entry => entry.Valid), own.Count(entry => entry.Proven), own.Count(entry => entry.NonTrivial))),
    ];

    public static void Print(Call call, IReadOnlyList<SurveyEntry> entries)
    {
        static string Word(bool holds) => holds ? "yes" : "no";
        string[] verdicts = [.. Rung.Ladder.Select(rung => rung.Name)];
        var levels = entries.Select(entry =>
            new[] { entry.Game, entry.Generator, Word(entry.Valid), Word(entry.Proven), Word(entry.NonTrivial), $"{entry.ShortestWin}", entry.Cause ?? "" });
        var totals = Totals(entries).Select(total =>
            new[] { total.Generator, $"{total.Games}", $"{total.Valid}", $"{total.Proven}", $"{total.NonTrivial}" });
        Array.ForEach(TextTable.Lines([["game", "generator", .. verdicts, "shortest win", "cause"], .. levels]), call.Out.WriteLine);
        call.Out.WriteLine();
        Array.ForEach(TextTable.Lines([["generator", "games", .. verdicts], .. totals]), call.Out.WriteLine);
    }
}
