using System.CommandLine;
using Gvglg.Generators;
using Gvglg.Hosting;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli;

/// <summary><c>--generator</c>.</summary>
internal sealed class GeneratorOption
{
    private readonly Option<string> generator = new("--generator")
    {
        HelpName = "G",
        Description = $"{string.Join(", ", BundledGenerators.Names)}, or the path of a DLL or zip. The default is {BundledGenerators.Default}.",
    };

    public GeneratorOption(Command command) => command.Add(generator);

    public string Name(Call call) => call.Get(generator) ?? BundledGenerators.Default;

    /// <summary>Loads the generator into this process.</summary>
    public (string Name, Type Type) Get(Call call)
    {
        var type = Find(Name(call));
        if (HostLibraries.Warning(type) is { } warning)
        {
            call.Error.WriteLine(warning);
        }

        return (Name(call), type);
    }

    public static Type Find(string name)
    {
        if (BundledGenerators.Find(name) is { } bundled)
        {
            return bundled;
        }

        return EntryLoader.IsPath(name)
            ? EntryLoader.Load<AbstractLevelGenerator>(name)
            : throw new InputException($"'{name}' is neither a file nor a bundled generator{Suggestion.HintOrList(name, BundledGenerators.Names)}");
    }
}
