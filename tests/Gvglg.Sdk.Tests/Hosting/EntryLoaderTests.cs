using System.IO.Compression;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Loader;
using Gvglg.Hosting;
using Gvglg.Sdk.Tests.Description;
using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests.Hosting;

internal sealed class EntryLoaderTests
{
    private ScratchFolder scratch = null!;

    [SetUp]
    public void MakeFolder() => scratch = new ScratchFolder();

    [TearDown]
    public void DeleteFolder() => scratch.Dispose();

    [Test]
    public void TwoEntriesEachGetTheirOwnVersionOfALibrary() =>
        Assert.That((RowFrom(BuildEntry("one", "Af", "Mine")), RowFrom(BuildEntry("two", "fA", "Mine"))), Is.EqualTo(("Af", "fA")));

    [Test]
    public void AZipMayHaveAFolderRoundEverythingMacFilesAndACopyOfTheSdk()
    {
        BuildEntry("packed/entry", "Awf", "Mine");
        File.Copy(typeof(GameDescription).Assembly.Location, scratch.PathOf("packed/entry/Gvglg.Sdk.dll"));
        scratch.Write("packed/__MACOSX/entry/._Entry.dll", "resource fork");
        scratch.Write("packed/entry/native.dll", "not an assembly");
        ZipFile.CreateFromDirectory(scratch.PathOf("packed"), scratch.PathOf("entry.zip"));
        Assert.That(RowFrom(scratch.PathOf("entry.zip")), Is.EqualTo("Awf"));
    }

    [Test]
    public void OneOfSeveralGeneratorsIsPickedByName()
    {
        var dll = BuildEntry("both", "Af", "First", "Second");
        Assert.That(() => RowFrom(dll), Throws.TypeOf<InputException>().With.Message.Contains("First, Second"));
        Assert.That(EntryLoader.Load<AbstractLevelGenerator>(dll + ":Second").Name, Is.EqualTo("Second"));
    }

    [Test]
    public void AMissingLibraryIsNamed()
    {
        var dll = BuildEntry("alone", "Af", "Mine");
        File.Delete(scratch.PathOf("alone/Rows.dll"));
        Assert.That(() => RowFrom(dll), Throws.InstanceOf<InputException>().With.Message.Contains("'Rows,"));
    }

    [Test]
    public void WhatIsNoEntryGetsAClearMessage()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(() => RowFrom(scratch.PathOf("absent.dll")), Throws.TypeOf<InputException>().With.Message.Contains("no such file"));
            Assert.That(() => RowFrom(scratch.Write("text.dll", "hello")), Throws.TypeOf<InputException>().With.Message.Contains("not a .NET assembly"));
            Assert.That(() => RowFrom(scratch.Write("text.zip", "hello")), Throws.TypeOf<InputException>().With.Message.Contains("cannot be unpacked"));
            Assert.That(
                () => EntryLoader.Load<AbstractPlayer>(BuildEntry("one", "Af", "Mine")), Throws.TypeOf<InputException>().With.Message.Contains("no class"));
        }
    }

    [TestCase("Gvglg.Games", null)]
    [TestCase("nunit.framework", "uses nunit.framework without bringing it")]
    public void TheHostSuppliesGvglgInAnyVersionAndOtherLibrariesWithAWarning(string library, string? warning)
    {
        // A stand-in for the library as the entrant had it, with one of its real classes.
        var real = library == "Gvglg.Games" ? typeof(Games.BundledGames) : typeof(Assert);
        var name = real.Assembly.GetName();
        name.Version = warning is null ? new Version(99, 0) : name.Version;
        var builtAgainst = new PersistedAssemblyBuilder(name, typeof(object).Assembly);
        builtAgainst.DefineDynamicModule(library).DefineType(real.FullName!, TypeAttributes.Public).CreateType();
        builtAgainst.Save(scratch.PathOf("stand-in"));
        using var saved = File.OpenRead(scratch.PathOf("stand-in"));
        var used = new AssemblyLoadContext(null).LoadFromStream(saved).GetType(real.FullName!)!;

        var dll = SaveEntry(scratch.Root, ["Mine"], body =>
        {
            body.Emit(OpCodes.Ldtoken, used);
            body.Emit(OpCodes.Call, typeof(Type).GetMethod(nameof(Type.GetTypeFromHandle))!);
            body.Emit(OpCodes.Callvirt, typeof(object).GetMethod(nameof(ToString))!);
        });

        var type = EntryLoader.Load<AbstractLevelGenerator>(dll);
        var generator = (AbstractLevelGenerator)Activator.CreateInstance(type)!;
        Assert.That(generator.GenerateLevel(null!, null!), Is.EqualTo(real.FullName));
        Assert.That(HostLibraries.Warning(type), warning is null ? Is.Null : Does.Contain(warning));
    }

    [Test]
    public void ALibraryThatAnEntryBringsGetsNoWarning() => Assert.That(
        HostLibraries.Warning(EntryLoader.Load<AbstractLevelGenerator>(BuildEntry("whole", "Af", "Mine"))), Is.Null);

    private static string RowFrom(string entry) =>
        GeneratorRunner.Run(EntryLoader.Load<AbstractLevelGenerator>(entry), SampleGames.Describe(SampleGames.Walk), new GenerationRequest()).Level.Rows[0];

    /// <summary>Writes Entry.dll, whose generators return what the library Rows.dll beside it gives them.</summary>
    private string BuildEntry(string folder, string row, params string[] generators)
    {
        var root = Directory.CreateDirectory(scratch.PathOf(folder)).FullName;
        var library = new PersistedAssemblyBuilder(new AssemblyName("Rows"), typeof(object).Assembly);
        var rows = library.DefineDynamicModule("Rows").DefineType("Rows", TypeAttributes.Public);
        var body = rows.DefineMethod("Get", MethodAttributes.Public | MethodAttributes.Static, typeof(string), []).GetILGenerator();
        body.Emit(OpCodes.Ldstr, row);
        body.Emit(OpCodes.Ret);
        rows.CreateType();
        library.Save(Path.Combine(root, "Rows.dll"));

        using var saved = File.OpenRead(Path.Combine(root, "Rows.dll"));
        var get = new AssemblyLoadContext(null).LoadFromStream(saved).GetType("Rows")!.GetMethod("Get")!;
        return SaveEntry(root, generators, body => body.Emit(OpCodes.Call, get));
    }

    /// <summary>Writes Entry.dll, whose generators return the text that <paramref name="emit"/> leaves.</summary>
    private static string SaveEntry(string root, string[] generators, Action<ILGenerator> emit)
    {
        var entry = new PersistedAssemblyBuilder(new AssemblyName("Entry"), typeof(object).Assembly);
        var module = entry.DefineDynamicModule("Entry");
        foreach (var name in generators)
        {
            var type = module.DefineType(name, TypeAttributes.Public, typeof(AbstractLevelGenerator));
            var body = type.DefineMethod(
                "GenerateLevel", MethodAttributes.Public | MethodAttributes.Virtual, typeof(string), [typeof(GameDescription), typeof(ElapsedCpuTimer)])
                .GetILGenerator();
            emit(body);
            body.Emit(OpCodes.Ret);
            type.CreateType();
        }

        entry.Save(Path.Combine(root, "Entry.dll"));
        return Path.Combine(root, "Entry.dll");
    }
}
