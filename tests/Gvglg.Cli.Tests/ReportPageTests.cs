using System.Text.RegularExpressions;

namespace Gvglg.Cli.Tests;

public partial class ReportPageTests
{
    private const string Game = """
        BasicGame
          SpriteSet
            <goal > Door
            trap > Immovable
            gem > Immovable
          LevelMapping
            g > <goal
            t > trap
            * > gem
          InteractionSet
            avatar wall > stepBack
            avatar trap > killSprite
            <goal avatar > killSprite scoreChange=1
            gem avatar > killSprite
          TerminationSet
            SpriteCounter stype=avatar win=False
            SpriteCounter stype=<goal win=True
            Timeout limit=60 win=False
        """;

    private string page;
    private CliResult outcome;

    [OneTimeSetUp]
    public void Evaluate()
    {
        using var scratch = new ScratchFolder();
        outcome = CommandLine.Run(
            "evaluate", scratch.Write("game.txt", Game), scratch.Write("a&b.txt", "wwwwwww\nwtA  gw\nwwwwwww\n"),
            "--seed", "1", "--budget", "50steps", "--json", "--report", scratch.PathOf("report.html"));
        page = File.ReadAllText(scratch.PathOf("report.html"));
    }

    [Test]
    public void ThePageHasEveryConstraintWithTheVerdictOfTheJson()
    {
        var rows = outcome.Json.GetProperty("constraints").EnumerateArray().Select(constraint =>
            $"<th>{constraint.GetProperty("name")}</th>\n<td class=\"{(constraint.GetProperty("passed").GetBoolean() ? "pass" : "fail")}\">").ToList();

        Assert.That(rows, Has.Count.EqualTo(7));
        Assert.That(rows.Where(row => !page.Contains(row, StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void DeathsAreMarkedOnTheTrapAlone() => Assert.That(Death().Matches(page).Select(mark => mark.Groups[1].Value).Distinct(), Is.EqualTo(["1.5 1.5"]));

    [Test]
    public void OnlyTheRuleOfAnAbsentSpriteIsUnused() =>
        Assert.That(page, Does.Contain("<ul class='unused'><li><code>gem avatar &gt; killSprite</code></li></ul>"));

    [Test]
    public void NamesStayText() => Assert.That(page, Does.Contain("&lt;goal").And.Contain("a&amp;b.txt").And.Not.Contain("<goal"));

    [Test]
    public void ThePageFetchesNothing() =>
        Assert.That(Link().Matches(page).Select(link => link.Groups[1].Value).Distinct(), Is.EquivalentTo(["data:", "#leve"]));

    [GeneratedRegex(@"translate\(([^)]*)\)")]
    private static partial Regex Death();

    [GeneratedRegex("(?:src|href)=\"(.{5})")]
    private static partial Regex Link();
}
