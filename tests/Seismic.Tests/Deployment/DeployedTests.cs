using System.Globalization;
using k8s.Models;
using Seismic.Cli.Hosting;
using Seismic.Files.Yaml;
using Seismic.ServiceDefaults.Rpc;
using Seismic.Tests.Cluster;
using Seismic.Tests.Reports;
using static Seismic.Tests.Support.Calls;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Deployment;

/// <summary>The published services, started as the Compose file and the Kubernetes manifests start them.</summary>
public sealed class DeployedTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    [Fact]
    public async Task The_services_of_the_Compose_file_assess_a_building()
    {
        RequireTools("docker-compose");
        await using var deployed = new LoopbackDeployment(await ComposeFile.ReadAsync(), Servers, Fixture.Programs);

        await deployed.StartAsync();
        foreach (string service in deployed.Services)
        {
            await deployed.AwaitAsync(deployed.Address(service, 9464, "/readyz"));
        }

        await AssertAssessesAsync(deployed);
    }

    [Fact]
    public async Task The_pods_of_the_manifests_assess_a_building_and_KEDA_sees_a_running_task()
    {
        RequireTools("kubectl");
        Manifests manifests = await Manifests.RenderAsync();
        await using var deployed = new LoopbackDeployment(manifests, Servers, Fixture.Programs);

        await deployed.StartAsync();
        foreach (string service in deployed.Services)
        {
            V1PodSpec pod = manifests.Pods[service].Spec;
            V1Container container = pod.Containers[0];
            Assert.Equal(Image.User, $"{pod.SecurityContext.RunAsUser}");
            V1Probe[] probes = [container.StartupProbe, container.LivenessProbe, container.ReadinessProbe];
            foreach (V1Probe probe in probes)
            {
                int port = container.Ports.Single(each => each.Name == probe.HttpGet.Port.Value).ContainerPort;
                await deployed.AwaitAsync(deployed.Address(service, port, probe.HttpGet.Path));
            }
        }

        await AssertAssessesAsync(deployed);
        await AssertScalesAsync(deployed, manifests.Triggers());
    }

    private static void RequireTools(string reader) =>
        Assert.SkipUnless(
            Shell.Has("bwrap") && Shell.Has(reader),
            $"This needs bubblewrap and {reader}: tests/run installs them."
        );

    /// <summary>The workers that KEDA asks for: the largest of its triggers' values, each over its target.</summary>
    private static async Task<double> WorkersWantedAsync(
        LoopbackDeployment deployed,
        IEnumerable<Dictionary<string, string>> triggers
    )
    {
        double wanted = 0;
        foreach (Dictionary<string, string> trigger in triggers)
        {
            Assert.Equal("prometheus", trigger["format"]);
            Scrape scrape = await Scrape.ReadAsync(deployed.Map(trigger["url"]));
            double value = Assert.Single(scrape.Values(trigger["valueLocation"]));
            wanted = Math.Max(wanted, value / double.Parse(trigger["targetValue"], CultureInfo.InvariantCulture));
        }

        return wanted;
    }

    private async Task AssertAssessesAsync(LoopbackDeployment deployed)
    {
        Scratch.Environment["SEISMIC_SERVER"] = $"{deployed.Map("http://gateway:50051")}";
        Scratch.Environment["SEISMIC_API_KEY"] = deployed.AdminKey;
        string grid = Repository.PathOf("tests", "Seismic.Tests", "Fixtures", "grid.csv");
        string building = Scratch.Write("box.yaml", YamlWriter.Write(Build.Box()));
        await deployed.AwaitAsync(deployed.Map("http://gateway:8080/app.js"));

        Ran imported = await Scratch.Run("hazard", "import", grid);
        Ran assessed = await Scratch.Run(
            "assess",
            building,
            "--out",
            Scratch.PathOf("out"),
            "--report",
            "html,pdf,docx",
            "--json"
        );

        Assert.Contains("imported 4 nodes", imported.Succeeded());
        JobResult expected = await Fixture.EmbeddedResult(Assess(Build.Box()));
        Assert.Equal(expected.Assessment, AssessmentResult.Parser.ParseJson(assessed.Succeeded()));
        foreach (string report in new[] { "report.html", "report.pdf", "report.docx" })
        {
            byte[] content = await File.ReadAllBytesAsync(Scratch.PathOf("out", report), Cancellation);
            Assert.Contains(ReadBack.Lines(report, content), line => line.Contains('ζ'));
        }
    }

    private async Task AssertScalesAsync(
        LoopbackDeployment deployed,
        ILookup<string, Dictionary<string, string>> triggers
    )
    {
        var policy = new CallPolicy(CallPolicy.Brief, CallPolicy.Brief, TimeSpan.FromMinutes(2));
        using var gateway = new Connection(
            deployed.Map("http://gateway:50051"),
            deployed.AdminKey,
            policy,
            Scratch.Settings
        );
        var platform = new PlatformClient(gateway, null);
        Assert.Equal(deployed.Services.Except(["gateway", "hazard"]).Order(), triggers.Select(pod => pod.Key).Order());

        // This job is one long task. Waiting, it would ask for a quarter of a worker.
        await platform.Submit(Endless());
        await Until(async () => await WorkersWantedAsync(deployed, triggers["pushover"]) >= 1);

        GetLoadResponse load = await platform.Jobs.GetLoadAsync(new GetLoadRequest(), cancellationToken: Cancellation);
        Assert.True(
            load.Services.Single(each => each.Service == "pushover") is { RunningTasks: 1, WaitingTasks: 0 },
            $"{load}"
        );
        foreach (var idle in triggers.Where(pod => pod.Key != "pushover"))
        {
            Assert.Equal(0, await WorkersWantedAsync(deployed, idle));
        }
    }
}
