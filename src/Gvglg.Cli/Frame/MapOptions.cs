using System.CommandLine;
using Gvglg.Evaluation;
using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;

namespace Gvglg.Cli;

/// <summary><c>--reference</c> and <c>--target</c>: the sprites for which a level's map measures are taken.</summary>
internal sealed class MapOptions
{
    private readonly Option<string> reference = new("--reference")
    {
        HelpName = "NAMES",
        Description = "The reference tiles of the map measures: sprites or roles, with commas. The default is avatar,harmful.",
    };

    private readonly Option<string> target = new("--target") { HelpName = "NAMES", Description = "Their target tiles. The default is collectible,goal." };

    public MapOptions(Command command)
    {
        command.Add(reference);
        command.Add(target);
    }

    public EvaluationSettings Apply(Call call, GameDescription game, EvaluationSettings settings)
    {
        IReadOnlyList<string>? Sprites(Option<string> option) =>
            call.Get(option) is { } names ? LevelMap.SpritesNamed(game, names.Split(',', StringSplitOptions.TrimEntries)) : null;
        return settings with { References = Sprites(reference), Targets = Sprites(target) };
    }
}
