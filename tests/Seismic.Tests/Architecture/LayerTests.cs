using Mono.Cecil;

namespace Seismic.Tests.Architecture;

/// <summary>Arrows run one way, between projects and between folders, and the Gateway holds no formula.</summary>
public sealed class LayerTests
{
    public static TheoryData<string> Projects => [.. Project.All.Select(project => project.Name)];

    public static TheoryData<string> PureProjects =>
        [Project.Codes, Project.Core, "Seismic.Files", "Seismic.Assessment", .. Project.Engines];

    [Fact]
    public void Every_project_of_the_product_has_a_tier()
    {
        IEnumerable<string> found = Directory
            .GetFiles(Repository.PathOf("services"), "*.csproj", SearchOption.AllDirectories)
            .Select(path => Path.GetFileNameWithoutExtension(path).Replace("Seismic.Cli", "seismic"));

        Assert.Equal(found.Order(), Project.All.Select(project => project.Name).Order());
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_uses_only_lower_tiers_and_befriends_only_higher_ones(string name)
    {
        var project = Project.Named(name);
        IEnumerable<Project> friends = project
            .Friends.Except(["Seismic.Tests", "Seismic.Evidence"])
            .Select(Project.Named);

        Assert.Empty(project.Used.Where(used => used.Tier >= project.Tier).Select(used => used.Name));
        Assert.Empty(friends.Where(friend => friend.Tier <= project.Tier).Select(friend => friend.Name));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_of_a_project_use_each_other(string name)
    {
        ModuleDefinition module = Project.Named(name).Module;
        var uses = module
            .GetTypes()
            .SelectMany(Project.NamedBy, (user, used) => (User: user, Used: used))
            .Where(use => use.Used.Scope == module)
            .Select(use =>
                (
                    From: Project.FolderOf(use.User),
                    To: Project.FolderOf(use.Used),
                    Example: $"{use.User} uses {use.Used}"
                )
            )
            .Where(use => use.From != use.To && IsOurs(use.From) && IsOurs(use.To))
            .DistinctBy(use => (use.From, use.To))
            .ToList();

        // Take away the folders that use no other, and those that no other uses. Only cycles are left.
        int removed;
        do
        {
            var left = uses.ToList();
            removed = uses.RemoveAll(use =>
                !left.Exists(other => other.From == use.To) || !left.Exists(other => other.To == use.From)
            );
        } while (removed > 0);

        Assert.True(uses.Count == 0, string.Join('\n', uses.Select(use => use.Example)));
    }

    [Theory]
    [MemberData(nameof(PureProjects))]
    public void A_pure_project_touches_no_bus_network_file_or_clock(string name)
    {
        var project = Project.Named(name);
        string[] libraries = ["MassTransit", "Grpc", "Microsoft.", "System.Net"];
        List<string> types = [.. project.Module.GetTypeReferences().Select(type => type.Name)];
        IEnumerable<string> members = project.Module.GetMemberReferences().Select(member => member.Name);

        Assert.DoesNotContain(project.References, used =>
            libraries.Any(library => used.StartsWith(library, StringComparison.Ordinal))
        );
        Assert.Contains("Object", types);
        Assert.Empty(
            types.Intersect([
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
        Assert.Empty(members.Intersect(["get_Now", "get_UtcNow", "get_Today"]));
    }

    [Fact]
    public void The_gateway_knows_no_formula_and_no_engine()
    {
        Assert.Empty(Project.Named(Project.Gateway).References.Intersect([Project.Codes, .. Project.Engines]));
        Assert.DoesNotContain(Project.Gateway, Project.Named(Project.Codes).Friends);
    }

    [Fact]
    public void A_host_knows_only_its_own_engine() =>
        Assert.All(Project.Engines, engine =>
            Assert.Equal([engine], Project.Named($"{engine}.Service").References.Intersect(Project.Engines))
        );

    [Theory]
    [MemberData(nameof(Projects))]
    public void Only_the_contracts_are_public(string name) =>
        Assert.DoesNotContain(Project.Named(name).Module.Types, type => type.IsPublic);

    // The compiler's own types lie in no folder, and EF Core's migrations are a part of the store.
    private static bool IsOurs(string folder) =>
        folder.StartsWith("Seismic", StringComparison.Ordinal)
        && !folder.Contains(".Migrations", StringComparison.Ordinal);
}
