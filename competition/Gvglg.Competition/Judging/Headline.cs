namespace Gvglg.Competition.Judging;

/// <summary>Says who was preferred most often, and how far the strengths bear that out.</summary>
/// <param name="isAhead">Whether the votes put one entry ahead of another with 95% confidence.</param>
public sealed class Headline(IReadOnlyList<Placing> ranking, Func<Placing, Placing, bool> isAhead, bool isClosed)
{
    private readonly Placing leader = ranking[0];
    private readonly string cannot = isClosed ? "cannot" : "cannot yet";

    private string Times => leader.Preferred == 1 ? "once" : $"{leader.Preferred} times";

    public static string OfUncounted(int votes) => $"{Vote.InWords(votes)} {(votes == 1 ? "does" : "do")} not count: "
        + "the judge is revoked, or a level was replaced, withdrawn or screened out.";

    public override string ToString() => leader.Preferred == 0
        ? $"No vote prefers one level to another, so the votes {cannot} tell the entries apart."
        : string.Join(' ', (ranking[1].Rank == 1 ? OfTie() : OfLeader()).Concat(OfStrongerEntries()));

    private static string Names(IEnumerable<Placing> entries, string joiner) =>
        Words.List([.. entries.Select(entry => entry.Generator)], joiner);

    private static int Comparisons(Placing entry) => entry.Preferred + entry.NotPreferred;

    private IEnumerable<string> OfTie()
    {
        var tied = ranking.Where(entry => entry.Rank == 1).ToList();
        yield return $"{Names(tied, "and")} are tied, each preferred {Times}.";
        yield return tied.FindAll(other => isAhead(leader, other)) is [_, ..] behind
            ? $"By strength, the votes put {leader.Generator} ahead of {Names(behind, "and")} with 95% confidence."
            : $"The votes {cannot} tell them apart.";
    }

    private IEnumerable<string> OfLeader()
    {
        var others = ranking.Skip(1).ToList();
        yield return $"{leader.Generator} {(isClosed ? "wins" : "leads")}, preferred {Times} across all games.";
        if (others.TrueForAll(other => isAhead(leader, other)))
        {
            yield return "The votes put it ahead of every other entry with 95% confidence.";
        }
        else if (others.FindAll(other => !isAhead(leader, other) && !isAhead(other, leader)) is [_, ..] close)
        {
            yield return $"The votes {cannot} tell it apart from {Names(close, "or")}.";
        }
    }

    // A count of preferences rewards being shown often and meeting weak entries. Strength allows for both.
    private IEnumerable<string> OfStrongerEntries()
    {
        var strongest = ranking.Where(entry => entry.Preferred > 0).MaxBy(entry => entry.Strength)!;
        if (strongest.Strength <= leader.Strength)
        {
            yield break;
        }

        var reason = Comparisons(leader) > Comparisons(strongest) ? "was compared more often" : "met weaker entries";
        yield return $"The strongest is {strongest.Generator}, preferred in {strongest.Preferred} of "
            + $"{Comparisons(strongest)} comparisons; {leader.Generator} was preferred in {leader.Preferred} of "
            + $"{Comparisons(leader)}, and has the higher count because it {reason}.";
        if (ranking.Where(other => isAhead(other, leader)).ToList() is [_, ..] ahead)
        {
            yield return $"The votes put {Names(ahead, "and")} ahead of {leader.Generator} with 95% confidence.";
        }
    }
}
