using System.IO.Compression;
using Gvglg.Competition.Sandboxing;
using Gvglg.Competition.Setup;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Competition.Entries;

/// <summary>An entry laid out in the workspace, ready to run.</summary>
/// <param name="Command">From its <c>generator.json</c>; null for a .NET entry.</param>
internal sealed record UnpackedEntry(string Folder, string? Bundled = null, IReadOnlyList<string>? Command = null, string? Refusal = null)
{
    private const string Manifest = "generator.json";

    /// <exception cref="IOException">The workspace cannot be written.</exception>
    public static UnpackedEntry From(EntryPackage package, Workspace workspace)
    {
        var folder = workspace.NewFolder();
        if (package.Zip is null)
        {
            Workspace.Share(folder);
            return new UnpackedEntry(folder, package.Bundled, Refusal: package.Refusal);
        }

        var zip = folder + ".zip";
        File.WriteAllBytes(zip, package.Zip);
        try
        {
            var root = EntryArchive.Extract(zip, folder);
            Workspace.Share(folder);
            return new UnpackedEntry(root, Command: ReadCommand(root));
        }
        catch (InputException fault)
        {
            var diskIsFull = new DriveInfo(folder).AvailableFreeSpace < ByteSizes.Megabyte;
            Workspace.Remove(folder);
            return diskIsFull
                ? throw new IOException($"There is no room left in {workspace.Root}.")
                : new UnpackedEntry(folder, Refusal: fault.Message.Replace(zip, "The entry").Replace(folder + Path.DirectorySeparatorChar, ""));
        }
        finally
        {
            File.Delete(zip);
        }
    }

    /// <summary>Whether a folder or zip is an entry in another language, which only a process of its own can run.</summary>
    public static bool IsProgram(string path)
    {
        try
        {
            using var zip = File.Exists(path) ? ZipFile.OpenRead(path) : null;
            return zip?.Entries.Any(entry => entry.Name == Manifest) ?? File.Exists(Path.Combine(path, Manifest));
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static string[]? ReadCommand(string root)
    {
        var path = Path.Combine(root, Manifest);
        if (!File.Exists(path))
        {
            var anyCase = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };
            return Directory.EnumerateFiles(root, "*.dll", anyCase).Any()
                ? null
                : throw new InputException($"The entry has neither a DLL nor a {Manifest} in its top folder.");
        }

        var file = new SettingsFile(path, Manifest, ["command"]);
        return file.List("command") is [[_, ..], ..] command && command.Sum(word => word.Length + 1) <= RunLimits.CommandLength
            ? command
            : throw file.Error("command", $"'command' must list a program and its arguments, in at most {RunLimits.CommandLength} characters");
    }
}
