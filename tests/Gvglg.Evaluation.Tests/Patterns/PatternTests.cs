using System.Globalization;
using CsCheck;
using Gvglg.Evaluation.Patterns;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Patterns;

internal sealed class PatternTests
{
    // Rows from the top, between bars.
    private static readonly (string Rows, string Patterns)[] Drawings =
    [
        ("-E--E-|XXXXXX", "enemy, enemy"),
        ("-E-E--|XXXXXX", "2-horde"),
        ("-EE-E-|XXXXXX", "3-horde"),
        ("EEEEE-|XXXXXX", "4-horde"),
        ("-SS-|----|-E--|XXXX", "enemy, roof"),
        ("-S--|----|-E--|XXXX", "enemy"),
        ("X--XXXXXX-X", "gap, gap"),
        ("X--XX--X", "gap, gap, multiple gaps"),
        ("X--XX-X", "gap, gap, multiple gaps, variable gaps"),
        ("E-----|XX--XX", "enemy, gap, gap enemy"),
        ("----<>----|----[]----|XXX-XX-XXX", "gap, gap, multiple gaps, pillar gap"),
        ("-X---<>-|-X---[]-|XXXXXXXX", "valley, empty valley"),
        ("<>---<>|[]-E-[]|XXXXXXX", "enemy, pipe valley, enemy valley"),
        ("--SS--|X----X|X-E--X|XXXXXX", "enemy, roof, valley, enemy valley, roof valley"),
        ("-----|-S?S-|-----|XXXXX", "2-path"),
        ("-----|--?--|-----|-SSS-|-----|XXXXX", "3-path"),
        ("-----|-S?S-|-----|XX-XX", "gap, 2-path, risk and reward"),
        ("------|-SSSS-|------|XX-XXX", "gap, 2-path"),
        ("-----X---|----XX---|XXXXXXXXX", ""),
        ("---X----|--XX----|-XXX----|XXXXXXXX", "stair up"),
        ("----X---|----XX--|----XXX-|XXXXXXXX", "stair down"),
        ("---X--X---|--XX--XX--|-XXX--XXX-|XXXXXXXXXX", "stair up, stair down, empty stair valley"),
        ("---X--X---|--XX--XX--|-XXX-EXXX-|XXXXXXXXXX", "enemy, stair up, stair down, enemy stair valley"),
        ("---X--X---|--XX--XX--|-XXX--XXX-|XXXX--XXXX", "gap, stair up, stair down, gap stair valley"),
        ("-------|--XXX--|-------|X-----X", "gap, gap, multiple gaps"),
        ("--~~--|XXXXXX", "gap"),
    ];

    [TestCaseSource(nameof(Drawings))]
    public void ADrawingHasItsPatternsAndNoOthers((string Rows, string Patterns) drawing) => Assert.That(
        string.Join(", ", Parse("-|" + drawing.Rows).FindPatterns().Select(match => match.Pattern).Order().Select(PatternTable.Name)),
        Is.EqualTo(drawing.Patterns));

    [Test]
    public void TheDrawingsShowAllTwentyThree() =>
        Assert.That(Drawings.SelectMany(drawing => Parse("-|" + drawing.Rows).FindPatterns()).DistinctBy(match => match.Pattern).Count(), Is.EqualTo(23));

    [Test]
    public void AnyTilesGiveMatchesWithinTheLevel() => Seeded.Sample(Gen.Enum<Tile>().Array[1, 8].Array[1, 40], 500, columns =>
        Assert.That(new PlatformLevel(columns).FindPatterns().All(match => match.Start >= 0 && match.Start < match.End && match.End <= columns.Length)));

    [Test]
    public void TheCorpusHasNoStartGoalOrOddPipe() =>
        Assert.That(Parse("-PP-----|APPPPPwF|XXXX~XXX").ToVglc(), Is.EqualTo("-<>-----\n-[]<>XX-\nXXXX-XXX\n"));

    [TestCase("--|X#", "l.txt:2:2: error: '#' stands for no tile")]
    [TestCase(" |", "l.txt: error: the level is empty")]
    public void AMalformedLevelIsRefused(string rows, string message) =>
        Assert.That(() => Parse(rows), Throws.TypeOf<InputException>().With.Message.EqualTo(message));

    [Test]
    public void TheCorpusAgreesWithItsLabels()
    {
        var (agreed, found, labelled) = (0, 0, 0);
        foreach (var line in File.ReadLines(Repository.PathOf("tests", "Gvglg.Evaluation.Tests", "Patterns", "CorpusLabels.txt"))
            .Where(line => !line.StartsWith('#')).Select(line => line.Split(": ")))
        {
            string[] place = line[0].Split(' '), labels = line[1].Split(", ");
            var (from, to) = (int.Parse(place[1], CultureInfo.InvariantCulture), int.Parse(place[2], CultureInfo.InvariantCulture));
            string[] names =
            [
                .. PlatformLevel.Parse(TextFile.Read(Reference.PathOf("vglc", $"mario-{place[0]}.txt"))).FindPatterns()
                    .Where(match => match.Start >= from && match.End <= to).Select(match => match.Pattern.Name()).Distinct(),
            ];
            (agreed, found, labelled) = (agreed + names.Intersect(labels).Count(), found + names.Length, labelled + labels.Length);
            if (!names.ToHashSet().SetEquals(labels))
            {
                TestContext.Out.WriteLine($"{line[0]}: missed [{string.Join(", ", labels.Except(names))}], extra [{string.Join(", ", names.Except(labels))}]");
            }
        }

        TestContext.Out.WriteLine($"{agreed} agree, of {found} found and {labelled} labelled");
        Assert.That(agreed, Is.GreaterThan(0.9 * labelled).And.GreaterThan(0.9 * found));
    }

    private static PlatformLevel Parse(string rows) => PlatformLevel.Parse(rows.Replace('|', '\n'), "l.txt");
}
