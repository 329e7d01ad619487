using Gvglg.Hosting;
using Gvglg.Sdk;

namespace Gvglg.Cli;

/// <summary>Where generated levels and their winning logs are written.</summary>
internal static class LevelFiles
{
    public static string LogBeside(string level) => level + ".actions";

    /// <summary>The files of a pack, numbered as a game's levels are. <paramref name="target"/> is a folder, or a file whose name gets the numbers.</summary>
    public static string[] OfPack(string target, string gameName, int count)
    {
        var pattern = Directory.Exists(target) || Path.EndsInDirectorySeparator(target) ? Path.Combine(target, gameName + ".txt") : target;
        var extension = Path.GetExtension(pattern);
        return [.. Enumerable.Range(0, count).Select(number => LevelNames.Of(pattern[..^extension.Length], number) + extension)];
    }

    /// <summary>Call before long work: as <see cref="OutputFile.Check"/>, for a level and for the log that it would replace.</summary>
    public static void Check(string path, params string?[] inputs)
    {
        OutputFile.Check(path, inputs);
        if (Path.Exists(LogBeside(path)))
        {
            OutputFile.Check(LogBeside(path), inputs);
        }
    }

    /// <summary>Writes a level and its log, and returns the log's path. A log that is left over from the level which this one replaces is removed.</summary>
    public static string? Write(string path, Level level, ActionLog? win) => Write(path, level.ToString(), win);

    /// <inheritdoc cref="Write(string, Level, ActionLog?)"/>
    public static string? Write(string path, string level, ActionLog? win)
    {
        OutputFile.Write(path, level);
        return WriteLog(path, win);
    }

    /// <summary>Replaces the log of the level at <paramref name="path"/>, and returns the log's path.</summary>
    public static string? WriteLog(string path, ActionLog? win)
    {
        var isDevice = Path.GetDirectoryName(path) is "/dev" or "/dev/fd";
        if (win is not null && !isDevice)
        {
            OutputFile.Write(LogBeside(path), win.ToString());
            return LogBeside(path);
        }

        if (File.Exists(LogBeside(path)))
        {
            File.Delete(LogBeside(path));
        }

        return null;
    }
}
