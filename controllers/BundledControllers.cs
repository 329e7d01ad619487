using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Controllers;

/// <summary>The controllers that come with Gvglg, by name.</summary>
public static class BundledControllers
{
    private static readonly OrderedDictionary<string, Func<AbstractPlayer>> Makers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["donothing"] = () => new DoNothingPlayer(),
        ["random"] = () => new RandomPlayer(),
        ["onestep"] = () => new OneStepPlayer(),
        ["mcts"] = () => new MctsPlayer(),
        ["olets"] = () => new OletsPlayer(),
        ["humanlike"] = () => new HumanlikePlayer(),
        ["rhea"] = () => new RheaPlayer(),
        ["expert"] = () => new ExpertPlayer(),
    };

    /// <summary>Their names.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Makers.Keys];

    /// <summary>Makes a controller. It can play any number of games, one after another.</summary>
    /// <exception cref="InputException">None has that name.</exception>
    public static AbstractPlayer Create(string name, int seed)
    {
        if (!Makers.TryGetValue(name, out var make))
        {
            throw new InputException($"there is no controller '{name}'{Suggestion.HintOrList(name, Names)}");
        }

        var player = make();
        player.Seed = seed;
        return player;
    }
}
