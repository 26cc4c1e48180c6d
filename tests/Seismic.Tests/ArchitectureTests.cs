using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Seismic.Tests;

public sealed class ArchitectureTests
{
    private static readonly string[] Engines =
    [
        "Seismic.Hazard",
        "Seismic.LocalMechanisms",
        "Seismic.Pushover",
        "Seismic.Reporting",
        "Seismic.Screening",
    ];

    public static TheoryData<string> PureAssemblies => [.. Engines, "Seismic.Core", "Seismic.Assessment"];

    public static TheoryData<string> AllAssemblies =>
        [
            .. Engines,
            .. Engines.Select(engine => $"{engine}.Service"),
            "Seismic.Core",
            "Seismic.Assessment",
            "Seismic.Files",
            "Seismic.ServiceDefaults",
            "Seismic.Gateway",
            "seismic",
        ];

    [Theory]
    [MemberData(nameof(PureAssemblies))]
    public void An_engine_knows_only_the_core_and_the_contracts(string engine)
    {
        Assert.Subset(new HashSet<string> { "Seismic.Core", "Seismic.Contracts" }, OwnReferences(engine));
        Assert.DoesNotContain(References(engine), name =>
            name.StartsWith("MassTransit", StringComparison.Ordinal)
            || name.StartsWith("Grpc", StringComparison.Ordinal)
            || name.StartsWith("Microsoft.", StringComparison.Ordinal)
            || name.StartsWith("System.Net", StringComparison.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(PureAssemblies))]
    public void An_engine_touches_no_file_clock_or_environment(string engine)
    {
        using var image = new PEReader(File.OpenRead(Assembly.Load(engine).Location));
        MetadataReader metadata = image.GetMetadataReader();
        List<string> used =
        [
            .. metadata.TypeReferences.Select(handle => metadata.GetString(metadata.GetTypeReference(handle).Name)),
        ];

        Assert.Contains("Object", used);
        Assert.Empty(
            used.Intersect([
                "File",
                "FileStream",
                "FileInfo",
                "Directory",
                "TimeProvider",
                "Stopwatch",
                "Console",
                "Random",
            ])
        );

        // A date may be read from a workbook's cell, but never from the clock.
        Assert.Empty(
            metadata
                .MemberReferences.Select(handle => metadata.GetString(metadata.GetMemberReference(handle).Name))
                .Intersect(["get_Now", "get_UtcNow", "get_Today"])
        );
    }

    [Fact]
    public void The_gateway_knows_no_engine_and_a_host_only_its_own()
    {
        Assert.Empty(OwnReferences("Seismic.Gateway").Intersect(Engines));
        Assert.All(Engines, engine =>
            Assert.Equal([engine], OwnReferences($"{engine}.Service").Intersect([.. Engines, "Seismic.Gateway"]))
        );
    }

    [Theory]
    [MemberData(nameof(AllAssemblies))]
    public void Only_the_contracts_are_public(string assembly) =>
        Assert.Empty(Assembly.Load(assembly).GetExportedTypes());

    private static IEnumerable<string> References(string assembly) =>
        Assembly.Load(assembly).GetReferencedAssemblies().Select(name => name.Name);

    private static HashSet<string> OwnReferences(string assembly) =>
        [.. References(assembly).Where(name => name.StartsWith("Seismic.", StringComparison.Ordinal))];
}
