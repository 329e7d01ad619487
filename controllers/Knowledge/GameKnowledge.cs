using System.Runtime.CompilerServices;
using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>A count of sprites that ends the game at <paramref name="Limit"/>.</summary>
internal sealed record Goal(int[] Types, int Limit, bool WantsMore);

/// <summary>What can be told of a game from its description alone, for one player. Immutable, and shared by all who play the game.</summary>
internal sealed class GameKnowledge
{
    private static readonly ConditionalWeakTable<CompiledGame, GameKnowledge[]> Known = [];

    private GameKnowledge(GameDescription game, RuleBook rules, int player)
    {
        Rules = rules;
        var endings = game.GetTerminationConditions();
        var counters = endings.Where(ending => ending.IsCounter).ToLookup(IsWin, GoalOf);
        Goals = [.. counters[true]];
        Wards = [.. counters[false].Where(loss => !loss.WantsMore).SelectMany(loss => loss.Types).Where(type => !rules.Avatars.Contains(type)).Distinct()];
        WinsByScore = endings.Any(ending => ending.IsDecidedByScore);
        WinsByTime = endings.Any(ending => ending.IsTimeout && (IsWin(ending) || ending.IsDecidedByScore));
        Agenda = new Agenda(rules, Goals);

        int[] gains = [.. game.Interactions.Select(rule => rule.ScoreChange).Where(change => change > 0).Order()];
        TypicalGain = gains.Length == 0 ? 1 : gains[(gains.Length - 1) / 2];

        bool IsWin(TerminationData ending) => ending.Wins.ElementAtOrDefault(player);

        Goal GoalOf(TerminationData ending) =>
            new([.. rules.Ids(ending.Counted)], ending.Limit, !ending.EndsBelowLimit && ending.Limit > 0);
    }

    public RuleBook Rules { get; }

    public Agenda Agenda { get; }

    /// <summary>The counts that win.</summary>
    public Goal[] Goals { get; }

    /// <summary>The types that lose the game by dying out.</summary>
    public int[] Wards { get; }

    /// <summary>Whether holding out until some tick can win.</summary>
    public bool WinsByTime { get; }

    /// <summary>Whether the score, or a counter, picks the winner.</summary>
    public bool WinsByScore { get; }

    /// <summary>Whether time or shots that are spent on points may be missed for the win.</summary>
    public bool RewardsThrift => HasGoals && !WinsByTime && (Rules.Drain > 0 || Agenda.NeedsItsShots);

    public bool HasGoals => Goals.Length > 0;

    public bool CanBeWon => HasGoals || WinsByTime || WinsByScore;

    public double TypicalGain { get; }

    public static GameKnowledge Of(StateObservation state) => Known.GetValue(state.Game, Study)[state.PlayerId];

    private static GameKnowledge[] Study(CompiledGame compiled)
    {
        var game = new GameDescription(compiled);
        var rules = new RuleBook(game);
        return [.. Enumerable.Range(0, game.PlayerCount).Select(player => new GameKnowledge(game, rules, player))];
    }
}
