using Gvglg.Competition.Storage;
using Gvglg.Hosting;
using Gvglg.Sdk;
using Microsoft.EntityFrameworkCore;

namespace Gvglg.Competition.Judging;

public enum VoteOutcome
{
    Counted,

    /// <summary>The pair has another vote, which stands.</summary>
    AlreadyCast,

    /// <summary>One of its levels was replaced, withdrawn or screened out.</summary>
    Lapsed,
    NotPlayed,
    Closed,
    NoSuchPair,
}

/// <summary>The pair that a judge has to vote on.</summary>
/// <param name="Votes">How many votes the judge has cast before it.</param>
/// <param name="Counted">How many of those count.</param>
public sealed record OpenPair(PairRow Pair, IReadOnlyList<Side> Played, int Votes, int Counted);

/// <summary>The rules of judging. All that it knows is in the store, and every step is safe to repeat.</summary>
public sealed class Jury(Store store, TimeProvider clock)
{
    public const int LongestName = 80;

    /// <summary>A pair that has had no vote for this long no longer counts as shown.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(30);

    private readonly Lock dealing = new();

    public bool IsClosed => store.Use(context => context.Closing.Any());

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    public IReadOnlyList<JudgeRow> Invite(IEnumerable<string> names)
    {
        JudgeRow[] judges = [.. names.Select(name =>
            new JudgeRow { Token = RandomKey.New(), Name = PlainText.Line(name, LongestName), InvitedAt = Now })];
        store.Use(context =>
        {
            context.AddRange(judges);
            return context.SaveChanges();
        });
        return judges;
    }

    /// <summary>False while judging is closed, since it would change the results.</summary>
    public bool SetRevoked(long judge, bool isRevoked) => store.Use(context =>
    {
        context.Judges.Where(row => row.Id == judge && !context.Closing.Any())
            .ExecuteUpdate(set => set.SetProperty(row => row.IsRevoked, isRevoked));
        return !context.Closing.Any();
    });

    /// <summary>False while levels with votes are being scored again, since the results would go on changing.</summary>
    public bool Close() => store.Use(context =>
    {
        using var noPlanning = store.Exclusively();
        if (context.Closing.Any())
        {
            return true;
        }

        var unscored = context.CurrentLevels.Where(level => level.Stage == Stage.Scoring).Select(level => level.Id);
        if (context.CastPairs.Any(pair =>
            unscored.Contains(pair.FirstLevelId) || unscored.Contains(pair.SecondLevelId)))
        {
            return false;
        }

        context.Add(new ClosingRow { ClosedAt = Now });
        context.SaveChanges();
        return true;
    });

    public void Reopen() => store.Use(context => context.Closing.ExecuteDelete());

    public JudgeRow? FindJudge(string? token) => !RandomKey.IsWellFormed(token) ? null : store.Use(context =>
        context.Judges.AsNoTracking().SingleOrDefault(judge => judge.Token == token && !judge.IsRevoked));

    public PairRow? FindPair(JudgeRow judge, string? key) => !RandomKey.IsWellFormed(key) ? null : store.Use(context =>
        context.Pairs.AsNoTracking().SingleOrDefault(pair => pair.Key == key && pair.JudgeId == judge.Id));

    /// <summary>The pair that awaits the judge's vote, dealt now if there is none. Null when the judge has had them all.</summary>
    public OpenPair? PairFor(JudgeRow judge)
    {
        lock (dealing)
        {
            return store.Use(context =>
            {
                var own = context.Pairs.Where(pair => pair.JudgeId == judge.Id);
                var open = context.ScreenedPairs.Where(pair => pair.JudgeId == judge.Id && pair.Choice == null)
                    .OrderBy(pair => pair.Number).FirstOrDefault() ?? Deal(context, judge, own.Count() + 1);
                return open is null ? null : new OpenPair(
                    open,
                    PlayedSides(context, open),
                    own.Count(pair => pair.Choice != null),
                    context.CountedPairs.Count(pair => pair.JudgeId == judge.Id));
            });
        }
    }

    /// <summary>Stores a play, or its longer log if it is stored already.</summary>
    public void Record(PairRow pair, Side side, string key, ActionLog log, bool isFinished) => store.Use(context =>
    {
        var play = new PlayRow { Key = key, PairId = pair.Id, Side = side, Log = log.ToString(), IsFinished = isFinished, PlayedAt = Now };
        context.Entry(play).State = context.Plays.Any(row => row.Key == play.Key) ? EntityState.Modified : EntityState.Added;
        return context.SaveChanges();
    });

    /// <summary>Stores a vote only if it counts. The same vote again is no fault, since browsers send again.</summary>
    public VoteOutcome Vote(JudgeRow judge, string? key, Choice choice) =>
        FindPair(judge, key) is not { } pair ? VoteOutcome.NoSuchPair : store.Use(context =>
        {
            var (now, isPlayed) = (Now, PlayedSides(context, pair).Count == 2);
            var screened = context.ScreenedPairs.Where(row => row.Id == pair.Id);
            screened.Where(row => isPlayed && row.Choice == null && !context.Closing.Any()).ExecuteUpdate(set => set
                .SetProperty(row => row.Choice, choice)
                .SetProperty(row => row.VotedAt, now));
            return screened.SingleOrDefault() switch
            {
                null => VoteOutcome.Lapsed,
                { Choice: { } stored } => stored == choice ? VoteOutcome.Counted : VoteOutcome.AlreadyCast,
                _ => isPlayed || context.Closing.Any() ? VoteOutcome.Closed : VoteOutcome.NotPlayed,
            };
        });

    /// <summary>Whether any game has levels by two entries to compare.</summary>
    public bool HasPairs() => store.Use(context => context.ScreenedLevels
        .Select(level => new { level.Game, level.Generator }).Distinct()
        .GroupBy(level => level.Game).Any(game => game.Count() > 1));

    private static List<Side> PlayedSides(CompetitionContext context, PairRow pair) =>
        [.. context.Plays.Where(play => play.PairId == pair.Id).Select(play => play.Side).Distinct()];

    private PairRow? Deal(CompetitionContext context, JudgeRow judge, int number)
    {
        var abandoned = Now - Patience;
        var levels = context.ScreenedLevels.Select(level => new Candidate(level.Id, level.Game, level.Generator)).ToList();
        var history = context.Pairs.Join(context.Judges, pair => pair.JudgeId, by => by.Id, (pair, by) =>
            new Showing(by.Id, pair.FirstLevelId, pair.SecondLevelId, !by.IsRevoked && (pair.Choice != null || pair.DealtAt > abandoned))).ToList();
        if (Pairing.Next(levels, history, judge.Id, Random.Shared) is not var (first, second))
        {
            return null;
        }

        var dealt = new PairRow
        {
            Key = RandomKey.New(),
            JudgeId = judge.Id,
            Number = number,
            FirstLevelId = first,
            SecondLevelId = second,
            DealtAt = Now,
        };
        context.Add(dealt);
        context.SaveChanges();
        return dealt;
    }
}
