using System.CommandLine;

namespace Gvglg.Cli.Commands;

internal sealed class DifficultyCommand : Command
{
    public DifficultyCommand()
        : base("difficulty", "Scores and tunes the difficulty of scenarios in continuous space.")
    {
        Add(new DifficultyScoreCommand());
        Add(new DifficultyTuneCommand());
        Add(new DifficultyImportCommand());
    }
}
