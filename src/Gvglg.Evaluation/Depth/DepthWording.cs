using System.Globalization;

namespace Gvglg.Evaluation.Depth;

/// <summary>A depth report in the words that the command line, the pages and the studio all use.</summary>
internal static class DepthWording
{
    private const int MostListed = 4;
    private const string Unproven = "?";

    public static DepthLine[] Of(DepthReport depth)
    {
        string Names(Func<Finding, bool> fits) => string.Join(", ", depth.Mechanics.Where(fits).Select(NameOf));
        var (needed, shaping) = (RulesThat(depth, Bearing.Needed), RulesThat(depth, Bearing.Shapes));
        DepthLine[] lines =
        [
            new("Needs", Names(part => part.Bearing == Bearing.Needed) is [_, ..] names ? names : "no kind of tile"),
            new("Shaped by", Names(part => part.Bearing == Bearing.Shapes)),
            new("Dangers", Names(part => part.Bearing == Bearing.Endangers)),
            new("Rewards", Names(part => part.Bearing == Bearing.Rewards)),
            new("Decoration", Names(part => part.Bearing == Bearing.Decoration)),
            new("Spare", Some([.. depth.IdleThings.Select(thing => $"{thing.Name} at {Place(thing.X, thing.Y)}")])),
            new("Rules", depth.Rules.Count == 0 ? "" : $"of {depth.Rules.Count}, the win needs {needed} "
                + $"and is shaped by {shaping}"),
            new("Wrong turns", WrongTurns(depth)),
            new("Filler", $"{Percent(depth.Walking)} of the win is walking, "
                + $"and {Percent(depth.Padding)} of the floor is padding"),
            new("Difficulty", $"{depth.Skill.Difficulty.ToString("0.00", CultureInfo.InvariantCulture)}. "
                + $"Wins: {string.Join(", ", depth.Skill.Rungs.Select(Wins))}"),
            new("Unsure", Doubts(depth)),
        ];
        return Array.FindAll(lines, line => line.Text.Length > 0);
    }

    private static int RulesThat(DepthReport depth, Bearing bearing) =>
        depth.Rules.Count(rule => rule.Bearing == bearing);

    private static string NameOf(Finding finding) =>
        finding.Name + (finding.IsProven ? "" : Unproven) + (finding.ActsAsWall ? " (a wall would do)" : "");

    private static string Percent(double share) => Words.Percent(Math.Round(share, 2));

    // Counted from 1, as in diagnostics.
    private static string Place(int x, int y) => $"row {y + 1}, column {x + 1}";

    private static string Some(string[] items) => string.Join("; ", items.Take(MostListed))
        + (items.Length > MostListed ? $"; and {items.Length - MostListed} more" : "");

    private static string Wins(PlayerRung rung) =>
        $"{rung.Player}{(rung.Steps > 0 ? $" on {rung.Steps} steps" : "")} {rung.Wins} of {rung.Games}";

    private static string WrongTurns(DepthReport depth)
    {
        var careless = depth.CarelessWins is { } share ? $"a careless player wins {Percent(share)} of its games" : "";
        if (depth.Pitfalls is not [var first, ..])
        {
            return careless;
        }

        var when = first.AfterMove == 0 ? "at the start" : $"after move {first.AfterMove}";
        return $"{Words.Count(depth.Pitfalls.Count, "deed")} beside the win can lose the level, "
            + $"the first {when}, at {Place(first.X, first.Y)}{(careless is [] ? "" : $"; {careless}")}";
    }

    private static string Doubts(DepthReport depth)
    {
        string?[] doubts =
        [
            depth.Mechanics.Any(finding => !finding.IsProven)
                ? $"'{Unproven}' marks what rests on a search that gave up, not on proof"
                : null,
            depth.Untried > 0 ? $"{depth.Untried} kinds, things or rules were not tried" : null,
        ];
        return string.Join("; ", doubts.OfType<string>());
    }
}
