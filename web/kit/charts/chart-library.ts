// Chart.js with the parts that the page uses. It is a fifth of a first visit, so the answer does not wait for it.
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
} from "chart.js";
import { annotations } from "./annotations.js";
import { roomForLegend } from "./small-screens.js";

Chart.register(BarController, BarElement, CategoryScale, LineController, LineElement, PointElement);
Chart.register(LinearScale, LogarithmicScale, Filler, Legend, Tooltip, annotations, roomForLegend);
Object.assign(Chart.defaults, { animation: false, maintainAspectRatio: false, locale: "en" });
Chart.defaults.plugins.legend.position = "bottom";
Object.assign(Chart.defaults.plugins.legend.labels, { boxWidth: 14, boxHeight: 10 });

export default Chart;
