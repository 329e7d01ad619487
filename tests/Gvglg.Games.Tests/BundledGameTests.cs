using System.Globalization;
using System.Text;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Games.Tests;

/// <summary>What every bundled game must have. A new game needs a file in <c>Snapshots</c> before these pass.</summary>
[TestFixtureSource(typeof(BundledGames), nameof(BundledGames.Names))]
public class BundledGameTests(string name)
{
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
        var logs = Levels.Zip(BundledGames.WinTexts(name), (level, win) =>
            new Match(Start(level)).Replay(ActionLog.Parse(win)).Log).ToList();

        Assert.That(logs.Select(log => log.Wins[0]), Is.All.True);
        Assert.That(logs.Select(log => log.ToString()), Is.EqualTo(BundledGames.WinTexts(name)));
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

    private (int Seed, GameAction[] Moves) Win(int level)
    {
        var log = ActionLog.Parse(BundledGames.WinTexts(name)[level]);
        return (log.Seed, [.. log.Moves.Select(move => move.First)]);
    }
}
