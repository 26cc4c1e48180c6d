using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace Seismic.Tests.Deployment;

/// <summary>docker-compose.yml as Compose itself resolves it.</summary>
internal sealed class ComposeFile : IDeployment
{
    public Dictionary<string, ComposeService> Services { get; set; }

    public IEnumerable<Container> Containers =>
        Services.Select(named => new Container(
            named.Key,
            named.Value.Image,
            named.Value.Command,
            named.Value.Environment,
            [.. named.Value.Tmpfs, .. named.Value.WritableVolumes]
        ));

    public static async Task<ComposeFile> ReadAsync()
    {
        // An empty file of settings keeps Compose from reading a developer's own .env.
        using var scratch = new Scratch();
        string[] arguments = ["--env-file", scratch.Write("none.env", ""), "config"];
        Ran resolved = await Shell.RunAsync("docker-compose", arguments, await Secrets.MakeAsync());
        return new DeserializerBuilder()
            .WithNamingConvention(UnderscoredNamingConvention.Instance)
            .IgnoreUnmatchedProperties()
            .Build()
            .Deserialize<ComposeFile>(resolved.Succeeded());
    }

    public (string Container, int Port) Resolve(string host, int port)
    {
        Assert.Contains(host, Services);
        return (host, port);
    }
}

internal sealed class ComposeService
{
    public string Image { get; set; }

    public object Build { get; set; }

    public string PullPolicy { get; set; }

    public string MemLimit { get; set; }

    public List<string> Command { get; set; }

    public Dictionary<string, string> Environment { get; set; } = [];

    public List<string> Tmpfs { get; set; } = [];

    /// <summary>Each is SOURCE:FOLDER:MODE.</summary>
    public List<string> Volumes { get; set; } = [];

    public IEnumerable<string> WritableVolumes =>
        Volumes.Select(volume => volume.Split(':')).Where(parts => parts[2] == "rw").Select(parts => parts[1]);
}
