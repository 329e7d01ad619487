using System.CommandLine;
using Gvglg.Rendering.Drawing;

namespace Gvglg.Cli;

/// <summary><c>--picture</c>.</summary>
internal sealed class PictureOption
{
    private readonly Option<string> path = new("--picture") { HelpName = "FILE.png" };

    public PictureOption(Command command, string description)
    {
        path.Description = description;
        command.Add(path);
    }

    public bool IsGiven(Call call) => call.IsGiven(path);

    /// <summary>Call before long work.</summary>
    public void Check(Call call, params string?[] inputs)
    {
        if (call.Get(path) is not { } file)
        {
            return;
        }

        if (!file.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"--picture writes PNG, so '{file}' should end in .png");
        }

        OutputFile.Check(file, inputs);
    }

    /// <summary>Draws only if a picture was asked for.</summary>
    public void Write(Call call, Func<Canvas> draw)
    {
        if (call.Get(path) is { } file)
        {
            OutputFile.Write(file, draw().ToPng());
        }
    }
}
