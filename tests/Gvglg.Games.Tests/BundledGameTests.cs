using System.Globalization;
using System.Text;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Games.Tests;

/// <summary>What every bundled game must have. A new game needs a file in <c>Wins</c> and one in <c>Snapshots</c> before these pass.</summary>
[TestFixtureSource(typeof(BundledGames), nameof(BundledGames.Names))]
public class BundledGameTests(string name)
{
    private const string Letters = "NULDRS";

    private readonly GameDefinition game = GameDefinition.Parse(BundledGames.GameText(name), name);

    private IEnumerable<Level> Levels => BundledGames.LevelTexts(name).Select(text => Level.Parse(game, text));

    [Test]
    public void HasASummaryAndFiveLevelsWithoutWarnings()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(BundledGames.Summary(name), Has.Length.InRange(20, 100));
            Assert.That(BundledGames.LevelTexts(name), Has.Count.EqualTo(5).And.Unique);
            Assert.That(game.Warnings.Concat(Levels.SelectMany(level => level.Warnings)), Is.Empty);
        }
    }

    [Test]
    public void EveryLevelIsWonByItsRecordedMoves()
    {
        var results = Levels.Select((level, number) => (Match: new Match(Start(level)), Win: Win(number)))
            .Select(play => play.Match.Replay(play.Win.Seed, play.Win.Moves).Result);

        Assert.That(results, Is.All.EqualTo(GameResult.Win));
    }

    [Test]
    public void StandingStillNeitherWinsNorLosesEarly()
    {
        foreach (var (number, level) in Levels.Index())
        {
            var idle = new Match(Start(level)).Replay(Win(number).Seed, Enumerable.Repeat(GameAction.Nil, 2001));

            Assert.That((idle.Won, idle.MoveCount < 40), Is.EqualTo((false, false)), $"level {number}");
        }
    }

    [Test]
    public Task PlaysAsItsSnapshotSays()
    {
        var (seed, moves) = Win(0);
        var level = Levels.First();
        var start = Start(level);
        start.TrackEvents = true;
        var story = new StringBuilder().AppendLine(CultureInfo.InvariantCulture, $"{level}seed {seed}");
        var before = Census(start);
        var match = new Match(start)
        {
            Observer = state =>
            {
                var now = Census(state);
                var met = state.LastEvents.ToArray().Where(happening => happening.Cause != EventCause.Other && happening.SecondType >= 0)
                    .Select(happening => $"{state.GetTypeName(happening.FirstType)}/{state.GetTypeName(happening.SecondType)}");
                string[] news = [.. met.Distinct(), .. now.Except(before)];
                story.AppendLine($"{state.GameTick,3} {moves[state.GameTick - 1],-5} {state.Avatar.X},{state.Avatar.Y} {string.Join(' ', news)}".TrimEnd());
                before = now;
            },
        };

        return Snapshot.Match(name, story.AppendLine(match.Replay(seed, moves).Result.ToString()).ToString());
    }

    private static string[] Census(StateObservation state) =>
        [$"score={state.GameScore}", .. Enumerable.Range(0, state.TypeCount).Select(type => $"{state.GetTypeName(type)}={state.CountOf(type)}")];

    private StateObservation Start(Level level) => new CompiledGame(game).Start(level, 0);

    /// <summary>A line of <c>Wins/NAME.txt</c>: the seed, then a letter for each move.</summary>
    private (int Seed, GameAction[] Moves) Win(int level)
    {
        var words = File.ReadAllLines(Repository.PathOf("tests", "Gvglg.Games.Tests", "Wins", name + ".txt"))[level].Split(' ');
        var moves = words[1].Select(letter => (GameAction)Letters.IndexOf(letter, StringComparison.Ordinal));
        return (int.Parse(words[0], CultureInfo.InvariantCulture), [.. moves]);
    }
}
