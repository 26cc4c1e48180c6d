namespace Seismic.Tests.Deployment;

/// <param name="Environment">Without that of its image.</param>
/// <param name="Writable">The folders of its volumes; the rest of its files are read-only.</param>
internal sealed record Container(
    string Name,
    string Image,
    IList<string> Command,
    Dictionary<string, string> Environment,
    IList<string> Writable
);

/// <summary>The containers that a deployment's files describe, with fresh secrets filled in.</summary>
internal interface IDeployment
{
    IEnumerable<Container> Containers { get; }

    /// <summary>The container and port that an address leads to. It throws for one outside the deployment.</summary>
    (string Container, int Port) Resolve(string host, int port);
}
