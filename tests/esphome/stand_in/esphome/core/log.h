// Stands in for ESPHome's log, and writes nothing.
#pragma once

#define ESP_LOGCONFIG(tag, ...) (void)(tag)
#define ESP_LOGE(tag, ...) (void)(tag)
#define LOG_PIN(prefix, pin) (void)(pin)
#define LOG_I2C_DEVICE(device) (void)(device)
#define LOG_UPDATE_INTERVAL(component) (void)(component)
