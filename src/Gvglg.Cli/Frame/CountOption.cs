using System.CommandLine;

namespace Gvglg.Cli.Frame;

/// <summary>An option that counts something, from 1 up to a limit.</summary>
internal sealed class CountOption
{
    private readonly Option<int> option;
    private readonly int most;

    public CountOption(Command command, string name, string description, int most = int.MaxValue)
    {
        (option, this.most) = (new Option<int>(name) { HelpName = "N", Description = description }, most);
        command.Add(option);
    }

    /// <summary>Null when it was not given.</summary>
    public int? Get(Call call) => !call.IsGiven(option) ? null
        : call.Get(option) is var count && count >= 1 && count <= most ? count
        : throw new UsageException($"{option.Name} must be {(most == int.MaxValue ? "at least 1" : $"from 1 to {most}")}, not {count}");
}
