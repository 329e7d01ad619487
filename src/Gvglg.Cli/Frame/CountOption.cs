using System.CommandLine;

namespace Gvglg.Cli;

/// <summary>An option that counts something, within limits.</summary>
internal sealed class CountOption
{
    private readonly Option<int> option;
    private readonly int least;
    private readonly int most;

    public CountOption(Command command, string name, string description, int most = int.MaxValue, int least = 1)
    {
        (option, this.least, this.most) = (new Option<int>(name) { HelpName = "N", Description = description }, least, most);
        command.Add(option);
    }

    /// <summary>Null when it was not given.</summary>
    public int? Get(Call call) => !call.IsGiven(option) ? null
        : call.Get(option) is var count && count >= least && count <= most ? count
        : throw new UsageException($"{option.Name} must be {(most == int.MaxValue ? $"at least {least}" : $"from {least} to {most}")}, not {count}");
}
